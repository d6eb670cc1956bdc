package ecall.vehicle.gnss;

import static ecall.vehicle.gnss.Sentence.DAY_MS;

import java.util.OptionalLong;

/**
 * UTC as the receiver gives it. Each offset is UTC less the running time, in milliseconds.
 *
 * @param latest the offset of the last fix that had a date
 * @param confirmed the last offset that held for three fixes in a row
 * @param agreeing how many fixes in a row agree with the latest, itself included
 * @param lastUtcMs the time of the last fix that had a date
 */
record GnssClock(OptionalLong latest, OptionalLong confirmed, int agreeing, long lastUtcMs) {
  static final GnssClock UNSET = new GnssClock(OptionalLong.empty(), OptionalLong.empty(), 0, 0);

  private static final int CONFIRMING_FIXES = 3;
  private static final long TOLERANCE_MS = 1000;
  private static final long ROLLOVER_MS = 1024L * 7 * DAY_MS;

  /** The start of 2026, the year of this release. Dates come out right for 1,024 weeks from it. */
  private static final long RELEASE_MS = 1_767_225_600_000L;

  /** The clock after a fix that was taken at that running time. */
  GnssClock after(Fix fix, long atMs) {
    if (fix.epochDay().isEmpty() || fix.timeOfDayMs().isEmpty() || utcMs(fix) == lastUtcMs) {
      return this;
    }
    long offset = utcMs(fix) - atMs;
    boolean agrees = latest.isPresent() && Math.abs(offset - latest.getAsLong()) <= TOLERANCE_MS;
    int count = agrees ? Math.min(agreeing + 1, CONFIRMING_FIXES) : 1;
    OptionalLong now = OptionalLong.of(offset);
    return new GnssClock(now, count == CONFIRMING_FIXES ? now : confirmed, count, utcMs(fix));
  }

  OptionalLong utcMs(long nowMs) {
    return plus(latest, nowMs);
  }

  /** The GPS week number has ten bits, so an old receiver's date is early by 1,024 weeks. */
  private static long utcMs(Fix fix) {
    long utcMs = (long) fix.epochDay().getAsInt() * DAY_MS + fix.timeOfDayMs().getAsInt();
    return utcMs >= RELEASE_MS
        ? utcMs
        : RELEASE_MS + Math.floorMod(utcMs - RELEASE_MS, ROLLOVER_MS);
  }

  OptionalLong confirmedUtcMs(long nowMs) {
    return plus(confirmed, nowMs);
  }

  private static OptionalLong plus(OptionalLong offset, long nowMs) {
    return offset.isPresent() ? OptionalLong.of(offset.getAsLong() + nowMs) : offset;
  }
}
