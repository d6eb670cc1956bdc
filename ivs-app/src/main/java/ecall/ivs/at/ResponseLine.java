package ecall.ivs.at;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * A line from the module, such as {@code +CEN2: 4,"110"}.
 *
 * @param name what precedes the colon, in upper case; the whole line if it has none
 * @param fields the values after it, without their quotes and the spaces around them
 */
public record ResponseLine(String name, List<String> fields) {
  private static final int MAX_DIGITS = 9;

  /** Splits at the commas that are outside quotes and brackets. It takes any text. */
  public static ResponseLine parse(String text) {
    int colon = text.indexOf(':');
    String name = (colon < 0 ? text : text.substring(0, colon)).trim().toUpperCase(Locale.ROOT);
    List<String> fields = new ArrayList<>();
    if (colon < 0 || text.substring(colon + 1).isBlank()) {
      return new ResponseLine(name, fields);
    }
    boolean quoted = false;
    boolean bracketed = false;
    int start = colon + 1;
    for (int i = start; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '"') {
        quoted = !quoted;
      } else if (!quoted && (c == '(' || c == ')')) {
        bracketed = c == '(';
      } else if (c == ',' && !quoted && !bracketed) {
        fields.add(unquote(text.substring(start, i)));
        start = i + 1;
      }
    }
    fields.add(unquote(text.substring(start)));
    return new ResponseLine(name, fields);
  }

  private static String unquote(String field) {
    String text = field.trim();
    boolean quoted = text.length() > 1 && text.startsWith("\"") && text.endsWith("\"");
    return quoted ? text.substring(1, text.length() - 1) : text;
  }

  /** The field at that place, or empty text if there is none. */
  public String text(int index) {
    return index < fields.size() ? fields.get(index) : "";
  }

  /** The field as a decimal number, or -1 if it is missing or something else. */
  public int number(int index) {
    String text = text(index);
    if (text.isEmpty() || text.length() > MAX_DIGITS) {
      return -1;
    }
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) < '0' || text.charAt(i) > '9') {
        return -1;
      }
    }
    return Integer.parseInt(text);
  }
}
