package ecall.ivs.line;

/**
 * Why the last call ended, by {@code +CEER}.
 *
 * @param code the cause of TS 24.008 Annex H, or -1 if the module gave no number
 * @param text the module's own words
 */
public record Cause(Kind kind, int code, String text) {
  public static final int NORMAL_CLEARING = 16;
  public static final Cause UNKNOWN = new Cause(Kind.UNKNOWN, -1, "");

  /** What the rules for a redial tell apart. */
  public enum Kind {
    CLEARED,
    OTHER,
    UNKNOWN
  }
}
