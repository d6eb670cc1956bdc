package ecall.ivs.fleet.outbox;

/** The two times by which events expire. */
public interface Clock {
  /** Running time with suspend counted, from any origin. */
  long elapsedMs();

  /** The best guess at milliseconds since 1970. */
  long utcMs();

  /**
   * Whether {@link #utcMs} comes from GNSS, and not from a clock that a power cut may have set
   * back.
   */
  boolean utcIsSure();
}
