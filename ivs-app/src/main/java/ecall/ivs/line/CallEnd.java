package ecall.ivs.line;

/**
 * How a call ended.
 *
 * @param detail the module's error, if it refused the dial
 */
public record CallEnd(Kind kind, Cause cause, String detail) {
  /** The first four are for a call that never connected. */
  public enum Kind {
    /** The module does not take the command. */
    NOT_SUPPORTED,
    /** The module cannot dial just now, the network is congested, or the far end is busy. */
    UNAVAILABLE,
    /** The network that the module is registered on rejected it for another cause. */
    REJECTED,
    /** The module said nothing or was lost, and lists no call. */
    NO_REPLY,
    CLEARED_DOWN,
    DROPPED,
    UNKNOWN,
    /** The unit ended it. */
    HUNG_UP
  }

  static CallEnd of(Kind kind) {
    return new CallEnd(kind, Cause.UNKNOWN, "");
  }
}
