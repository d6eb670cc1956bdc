package ecall.ivs.at;

import java.util.Locale;
import java.util.Set;

/**
 * Hides all in a line that could tell of a person, a vehicle or a place. Modules have many lines
 * that nobody here knows, so it keeps only what is known to be harmless: names of commands, result
 * codes, small numbers, and the words of a report.
 */
final class Mask {
  static final String HIDDEN = "***";

  private static final int MAX_NAME_CHARS = 16;
  private static final Set<String> CODES =
      Set.of("RING", "CONNECT", "+++", "CALL READY", "PB DONE", "ABORTED");

  /** These explain a failure, in quoted words and in numbers of up to three digits. */
  private static final Set<String> EXPLANATIONS = Set.of("+CME ERROR", "+CMS ERROR", "+CEER");

  /** After their first fields, these give the cell. */
  private static final Set<String> REGISTRATIONS = Set.of("+CREG", "+CGREG", "+CEREG", "+C5GREG");

  /** What may stay of a line's values. */
  private record Rule(int maxDigits, boolean words, boolean quoted) {}

  private static final Rule COMMAND = new Rule(3, false, false);
  private static final Rule EXPLANATION = new Rule(3, true, true);
  private static final Rule SIM_ACCESS = new Rule(3, false, false);
  private static final Rule REPORT = new Rule(2, true, false);

  private Mask() {}

  /** Takes a line of printable ASCII, in either direction. */
  static String apply(String text) {
    if (ResultCodes.isEcho(text)) {
      return command(text);
    }
    ResponseLine line = ResponseLine.parse(ResultCodes.verbose(text));
    int colon = text.indexOf(':');
    boolean known =
        ResultCodes.finalCode(line) != null
            || ResultCodes.isBanner(line)
            || CODES.contains(line.name());
    if (colon < 0) {
      return known ? text : HIDDEN;
    }
    if (!ResultCodes.isNamed(line) || colon > MAX_NAME_CHARS) {
      return HIDDEN;
    }
    String name = text.substring(0, colon + 1);
    String values = text.substring(colon + 1);
    if (REGISTRATIONS.contains(line.name())) {
      int kept = line.text(1).length() == 1 ? 2 : 1;
      String state =
          String.join(",", line.fields().subList(0, Math.min(kept, line.fields().size())));
      return name + " " + values(state, REPORT) + (line.fields().size() > kept ? "," + HIDDEN : "");
    }
    Rule rule = line.name().equals("+CRSM") ? SIM_ACCESS : REPORT;
    return name + values(values, EXPLANATIONS.contains(line.name()) ? EXPLANATION : rule);
  }

  private static String command(String text) {
    int end = "AT".length();
    if (text.toUpperCase(Locale.ROOT).startsWith("ATD")) {
      end++;
    } else {
      while (end < text.length() && "=\" ".indexOf(text.charAt(end)) < 0) {
        end++;
      }
    }
    return end > "AT".length() + MAX_NAME_CHARS
        ? "AT" + HIDDEN
        : text.substring(0, end) + values(text.substring(end), COMMAND);
  }

  private static String values(String text, Rule rule) {
    StringBuilder kept = new StringBuilder();
    for (int at = 0; at < text.length(); ) {
      int end = at + 1;
      if (text.charAt(at) == '"' && !rule.quoted) {
        int close = text.indexOf('"', end);
        kept.append(close == end ? "\"\"" : '"' + HIDDEN + '"');
        end = close < 0 ? text.length() : close + 1;
      } else if (isSeparator(text.charAt(at))) {
        kept.append(text.charAt(at));
      } else {
        while (end < text.length() && !isSeparator(text.charAt(end))) {
          end++;
        }
        String value = text.substring(at, end);
        kept.append(harmless(value, rule) ? value : HIDDEN);
      }
      at = end;
    }
    return kept.toString();
  }

  private static boolean isSeparator(char c) {
    return ",;=? ()\"".indexOf(c) >= 0;
  }

  private static boolean harmless(String value, Rule rule) {
    int digits = 0;
    int letters = 0;
    boolean onlyHex = true;
    for (int i = 0; i < value.length(); i++) {
      char c = value.charAt(i);
      digits += Character.isDigit(c) ? 1 : 0;
      letters += Character.isLetter(c) ? 1 : 0;
      onlyHex &= Character.digit(c, 16) >= 0;
      if (!Character.isLetterOrDigit(c) && "-_:".indexOf(c) < 0) {
        return false;
      }
    }
    if (letters == 0) {
      return digits <= rule.maxDigits;
    }
    return rule.words && digits <= 2 && (!onlyHex || (digits == 0 && letters <= 3));
  }
}
