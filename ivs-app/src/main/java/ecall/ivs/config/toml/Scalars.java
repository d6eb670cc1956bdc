package ecall.ivs.config.toml;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import org.jspecify.annotations.Nullable;

/** Reads the values that have no quotes or brackets. */
final class Scalars {
  private static final int DATE_LENGTH = "2020-01-31".length();

  private Scalars() {}

  static Object read(Cursor in) throws SyntaxError {
    int start = in.index();
    while (Strings.isBare(in.peek())
        || in.peek() == '+'
        || in.peek() == '.'
        || in.peek() == ':'
        || (in.peek() == ' ' && in.index() - start == DATE_LENGTH && in.peek(3) == ':')) {
      in.take();
    }
    String word = in.since(start);
    if (word.isEmpty()) {
      throw in.expected(in.peek() == '/' ? "a value; a path needs quotes" : "a value");
    }
    if (word.equals("true") || word.equals("false")) {
      return word.equals("true");
    }
    Object value;
    try {
      value = number(word);
    } catch (NumberFormatException e) {
      throw in.error("the number does not fit in 64 bits");
    }
    if (value == null && !isMoment(word)) {
      throw in.error("the value is not a number, true or false; text needs quotes");
    }
    return value == null ? new TomlTable.Moment(word) : value;
  }

  private static @Nullable Object number(String word) {
    int prefix = word.length() > 2 && word.charAt(0) == '0' ? "xob".indexOf(word.charAt(1)) : -1;
    if (prefix >= 0) {
      int radix = prefix == 0 ? 16 : prefix == 1 ? 8 : 2;
      return digits(word, 2, radix) == word.length()
          ? Long.valueOf(word.substring(2).replace("_", ""), radix)
          : null;
    }
    int start = afterSign(word, 0);
    if (word.substring(start).equals("nan")) {
      return Double.NaN;
    }
    if (word.substring(start).equals("inf")) {
      return word.charAt(0) == '-' ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    }
    int end = digits(word, start, 10);
    if (end < 0 || (word.charAt(start) == '0' && end > start + 1)) {
      return null;
    }
    if (end == word.length()) {
      return Long.valueOf(word.replace("_", ""));
    }
    if (word.startsWith(".", end)) {
      end = digits(word, end + 1, 10);
    }
    if (word.startsWith("e", end) || word.startsWith("E", end)) {
      end = digits(word, afterSign(word, end + 1), 10);
    }
    if (end != word.length()) {
      return null;
    }
    double value = Double.parseDouble(word.replace("_", ""));
    if (Double.isInfinite(value)) {
      throw new NumberFormatException();
    }
    return value;
  }

  private static int afterSign(String word, int at) {
    return word.startsWith("+", at) || word.startsWith("-", at) ? at + 1 : at;
  }

  /** The end of a run of digits with single underscores between them, or -1 if there is none. */
  private static int digits(String word, int start, int radix) {
    int end = -1;
    int at = start;
    while (at < word.length() && Character.digit(word.charAt(at), radix) >= 0) {
      end = at + 1;
      at = word.startsWith("_", end) ? end + 1 : end;
    }
    return end;
  }

  private static boolean isMoment(String word) {
    String iso = word.replace(' ', 'T');
    try {
      if (iso.startsWith(":", 2)) {
        return LocalTime.parse(iso) != null && !iso.endsWith(".");
      }
      if (!iso.startsWith("-", 4) || iso.contains(".Z") || iso.endsWith(".")) {
        return false;
      }
      if (iso.length() <= DATE_LENGTH) {
        return LocalDate.parse(iso) != null;
      }
      boolean zoned =
          iso.endsWith("Z")
              || iso.endsWith("z")
              || iso.indexOf('+') > 0
              || iso.lastIndexOf('-') > DATE_LENGTH;
      return (zoned ? OffsetDateTime.parse(iso) : LocalDateTime.parse(iso)) != null;
    } catch (DateTimeParseException e) {
      return false;
    }
  }
}
