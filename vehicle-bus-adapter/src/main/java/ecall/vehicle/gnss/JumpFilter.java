package ecall.vehicle.gnss;

import org.jspecify.annotations.Nullable;

/**
 * Holds back fixes that the vehicle cannot have reached, until enough of them agree to show that it
 * is the track that is wrong.
 */
final class JumpFilter {
  /** What to do with a fix. */
  enum Verdict {
    /** Add it to the track. */
    REACHABLE,
    /** Leave it out. */
    STRAY,
    /** Start a new track with it. */
    CONFIRMED_JUMP
  }

  private static final int CONFIRMING_FIXES = 3;
  private static final long CONFIRMING_MS = 3000;

  // The stray fixes in a row that agree with each other.
  private @Nullable Reach lastStray;
  private int strays;
  private long straySinceMs;

  /** Judges a fix against the reach of the track, which is null while that is empty. */
  Verdict judge(Fix fix, long readAtMs, @Nullable Reach track) {
    if (track == null || track.covers(fix, readAtMs)) {
      lastStray = null;
      return Verdict.REACHABLE;
    }
    if (lastStray == null || !lastStray.covers(fix, readAtMs)) {
      strays = 0;
      straySinceMs = readAtMs;
    }
    if (++strays >= CONFIRMING_FIXES && readAtMs - straySinceMs >= CONFIRMING_MS) {
      lastStray = null;
      return Verdict.CONFIRMED_JUMP;
    }
    lastStray =
        new Reach(
            Location.of(fix),
            readAtMs,
            fix.speedMetresPerSecond().orElse(Track.ASSUMED_METRES_PER_SECOND),
            fix.accuracyMetres().orElse(Track.ASSUMED_METRES));
    return Verdict.STRAY;
  }
}
