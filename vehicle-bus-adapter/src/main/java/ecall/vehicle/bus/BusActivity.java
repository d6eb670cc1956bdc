package ecall.vehicle.bus;

/** When the bus last carried a frame of any message, and when it last woke. */
final class BusActivity {
  private static final long SLEEP_NANOS = 1_500_000_000L;

  private long quietSince;
  private long wokeAt;
  private long sleptNanos;

  BusActivity(long now) {
    listeningSince(now);
  }

  /** The source has been opened. The bus may have been busy before that. */
  void listeningSince(long now) {
    quietSince = now;
    sleptNanos = 0;
  }

  void frame(long now) {
    if (now - quietSince > SLEEP_NANOS) {
      sleptNanos = now - quietSince;
      wokeAt = now;
    }
    quietSince = now;
  }

  long quietNanos(long now) {
    return now - quietSince;
  }

  /**
   * Whether the bus has just woken, judged by a message that stays fresh for that long. The sleep
   * must have been longer, or it may only have been the gap between two of the message's frames.
   */
  boolean justWoke(long freshNanos, long now) {
    return sleptNanos > freshNanos && now - wokeAt <= freshNanos;
  }
}
