package ecall.ivs.fleet.outbox;

import ecall.ivs.fleet.v1.Event;

/** An event in memory. Only {@link Outbox} touches it, under its lock. */
final class Entry {
  static final long NO_FILE = 0;
  static final long UNDATED = Long.MAX_VALUE;

  Event event;
  final long eraseElapsedMs;
  long eraseUtcMs = UNDATED;
  long file = NO_FILE;

  Entry(Event event, long eraseElapsedMs) {
    this.event = event;
    this.eraseElapsedMs = eraseElapsedMs;
  }

  /** The limit in UTC: the one that is known, or else by what the clock says now. */
  long eraseUtcMs(Clock clock) {
    return eraseUtcMs != UNDATED ? eraseUtcMs : clock.utcMs() + eraseElapsedMs - clock.elapsedMs();
  }

  /** Whether it tells that there is an emergency, or where. A full outbox keeps these longest. */
  boolean isVital() {
    return event.hasTriggered() || event.hasMsdSent();
  }
}
