package ecall.ivs.line;

/**
 * Why the last call ended, by {@code +CEER}.
 *
 * @param code the call-control cause of TS 24.008 10.5.4.11, or -1 if the module gave none
 */
public record Cause(Kind kind, int code) {
  public static final Cause UNKNOWN = new Cause(Kind.UNKNOWN, -1);

  /** What a cause says about a call that had connected. */
  public enum Kind {
    NORMAL_CLEARING,
    /** The network or the radio link failed. */
    FAILURE,
    UNKNOWN
  }

  /** Sorts a number. One that TS 24.008 does not define says nothing. */
  public static Cause of(int code) {
    return switch (code) {
      case 16 -> new Cause(Kind.NORMAL_CLEARING, code);
      // Only a set-up can end like this, so after a connection these are left from an earlier one.
      case 1, 3, 8, 17, 18, 19, 21, 22, 26, 28, 34 -> new Cause(Kind.UNKNOWN, code);
      case 30, 31 -> new Cause(Kind.UNKNOWN, code);
      case 6, 24, 25, 27, 29, 38, 41, 42, 43, 44, 47, 49, 50, 55, 57, 58, 63, 65, 68, 69, 70, 79 ->
          new Cause(Kind.FAILURE, code);
      case 81, 87, 88, 91, 95, 96, 97, 98, 99, 100, 101, 102, 111, 127 ->
          new Cause(Kind.FAILURE, code);
      default -> UNKNOWN;
    };
  }

  /** Whether it means a busy or absent far end, or congestion, which may soon pass. */
  boolean isTemporary() {
    return switch (code) {
      case 17, 18, 19, 34, 42, 44, 47 -> true;
      default -> false;
    };
  }

  boolean sameAs(Cause other) {
    return kind == other.kind && code == other.code;
  }
}
