package ecall.ivs.fleet.outbox;

import ecall.ivs.fleet.v1.Event;

/** An event in memory. Only {@link Outbox} touches it, under its lock. */
final class Entry {
  static final long NO_FILE = 0;
  static final long UNDATED = Long.MAX_VALUE;

  /** Where an entry comes from, which decides whether the date may erase it. */
  enum Origin {
    THIS_RUN,
    /** Read from the disk. Only the date tells how long the power was off. */
    EARLIER_RUN,
    /** Read from the disk, and the unit has resumed its incident, so it knows the true age. */
    RESUMED
  }

  Event event;
  long eraseElapsedMs;
  long eraseUtcMs = UNDATED;
  long file = NO_FILE;
  Origin origin = Origin.THIS_RUN;

  Entry(Event event, long eraseElapsedMs) {
    this.event = event;
    this.eraseElapsedMs = eraseElapsedMs;
  }

  /** The limit in UTC: the one that is known, or else by what the clock says now. */
  long eraseUtcMs(Clock clock) {
    return eraseUtcMs != UNDATED ? eraseUtcMs : clock.utcMs() + eraseElapsedMs - clock.elapsedMs();
  }

  /** The date at which it must go; {@link Long#MAX_VALUE} if only running time counts. */
  long limitUtcMs() {
    return origin == Origin.RESUMED ? Long.MAX_VALUE : eraseUtcMs;
  }

  /** Whether it tells that there is an emergency, or where. A full outbox keeps these longest. */
  boolean isVital() {
    return event.hasTriggered() || event.hasMsdSent();
  }
}
