package ecall.ivs.fleet;

import ecall.ivs.fleet.outbox.Clock;
import ecall.ivs.time.Clocks;

/** The system's clocks, with UTC from GNSS once there has been a fix. */
final class UnitClock implements Clock {
  private static final long UNKNOWN = Long.MIN_VALUE;
  private static final long JUMP_MS = 2000;

  private volatile long offsetMs = UNKNOWN;

  /** Returns whether this is the first date, or a jump. */
  boolean set(long utcMs) {
    long before = offsetMs;
    long offset = utcMs - elapsedMs();
    offsetMs = offset;
    return before == UNKNOWN || Math.abs(offset - before) > JUMP_MS;
  }

  @Override
  public long elapsedMs() {
    return Clocks.uptime().ms();
  }

  @Override
  public long utcMs() {
    long offset = offsetMs;
    return offset == UNKNOWN ? Clocks.systemUtcMs() : elapsedMs() + offset;
  }

  @Override
  public boolean utcIsSure() {
    return offsetMs != UNKNOWN;
  }
}
