package ecall.msd;

/** The range check that all values share, so that all refusals read alike. */
final class Range {
  private Range() {}

  static void check(String field, long value, long min, long max) {
    if (value < min || value > max) {
      throw new IllegalArgumentException(outside(field, value, min, max));
    }
  }

  static String outside(String field, Object value, long min, long max) {
    return field + ": " + value + " is outside " + min + " to " + max;
  }
}
