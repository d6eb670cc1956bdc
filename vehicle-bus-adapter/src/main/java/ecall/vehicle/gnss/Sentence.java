package ecall.vehicle.gnss;

import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.Month;

/**
 * The fields between a sentence's {@code $} and {@code *}; field 0 is the address. A field that is
 * absent, empty or malformed reads as NaN or {@link #NONE}. One object serves for every sentence.
 */
final class Sentence {
  /** The standard allows 82, which receivers with many decimals exceed. */
  static final int MAX_LENGTH = 400;

  static final int NONE = -1;

  static final int DAY_MS = 86_400_000;

  private static final int MAX_DIGITS = 18;

  private final byte[] bytes = new byte[MAX_LENGTH];
  private final int[] starts = new int[MAX_LENGTH + 2];
  private int length;
  private int fields;

  void clear() {
    length = 0;
    fields = 1;
  }

  /** False if the sentence is full. */
  boolean add(byte value) {
    if (length == MAX_LENGTH) {
      return false;
    }
    bytes[length++] = value;
    if (value == ',') {
      starts[fields++] = length;
    }
    return true;
  }

  int fields() {
    return fields;
  }

  int length(int field) {
    if (field >= fields) {
      return 0;
    }
    return (field + 1 < fields ? starts[field + 1] - 1 : length) - starts[field];
  }

  /** The character, or 0 beyond the field's end. */
  char at(int field, int index) {
    return index < length(field) ? (char) bytes[starts[field] + index] : 0;
  }

  /** The two letters that name the system, such as GP or GN, as one number. */
  int talker() {
    return at(0, 0) << 8 | at(0, 1);
  }

  String text(int field) {
    return field < fields
        ? new String(bytes, starts[field], length(field), StandardCharsets.US_ASCII)
        : "";
  }

  double number(int field) {
    boolean negative = at(field, 0) == '-';
    long digits = 0;
    int count = 0;
    double divisor = 0;
    for (int i = negative || at(field, 0) == '+' ? 1 : 0; i < length(field); i++) {
      char c = at(field, i);
      if (c == '.' && divisor == 0) {
        divisor = 1;
      } else if (c < '0' || c > '9' || ++count > MAX_DIGITS) {
        return Double.NaN;
      } else {
        digits = digits * 10 + (c - '0');
        divisor *= 10;
      }
    }
    return count == 0 ? Double.NaN : (negative ? -digits : digits) / Math.max(divisor, 1);
  }

  double number(int field, double min, double max) {
    double value = number(field);
    return value >= min && value <= max ? value : Double.NaN;
  }

  int integer(int field, int max) {
    double value = number(field, 0, max);
    return value == Math.rint(value) ? (int) value : NONE;
  }

  /** Degrees from {@code dddmm.mm}, with the sign that the next field's letter gives. */
  double angle(int field, int maxDegrees, char positive, char negative) {
    double value = number(field, 0, maxDegrees * 100);
    double degrees = Math.floor(value / 100);
    double minutes = value - degrees * 100;
    char side = at(field + 1, 0);
    // Some receivers round 59.99996 minutes up to 60.
    if (minutes > 60 || length(field + 1) != 1 || (side != positive && side != negative)) {
      return Double.NaN;
    }
    return (side == positive ? 1 : -1) * (degrees + minutes / 60);
  }

  /** Milliseconds of the day from {@code hhmmss.ss}. */
  int timeOfDayMs(int field) {
    double value = number(field, 0, 235_961);
    if (Double.isNaN(value) || (length(field) != 6 && at(field, 6) != '.')) {
      return NONE;
    }
    int packed = (int) Math.round(value * 1000);
    int minutes = packed / 100_000 % 100;
    int ms = packed % 100_000;
    return minutes > 59 || ms >= 61_000 ? NONE : (packed / 10_000_000 * 60 + minutes) * 60_000 + ms;
  }

  /** Days since 1970 from {@code ddmmyy}. GPS time began in 1980. */
  int epochDay(int field) {
    int packed = length(field) == 6 ? integer(field, 311_299) : NONE;
    int year = packed % 100;
    return epochDay(year + (year < 80 ? 2000 : 1900), packed / 100 % 100, packed / 10_000);
  }

  static int epochDay(int year, int month, int day) {
    if (year < 1980 || month < 1 || month > 12 || day < 1) {
      return NONE;
    }
    int days = Month.of(month).length(year % 4 == 0 && year != 2100);
    return day > days ? NONE : (int) LocalDate.of(year, month, day).toEpochDay();
  }
}
