package ecall.vehicle.gnss;

import static ecall.vehicle.gnss.Sentence.DAY_MS;
import static ecall.vehicle.gnss.Sentence.NONE;

/**
 * Finds when a fix was taken. After a stall or a suspend, fixes come out of the port's buffer long
 * after that: more running time has passed since the fix before than their own times say.
 *
 * <p>A receiver whose time steps back, as by leap seconds, can look the same. But its fixes keep
 * coming at their usual pace, each as late as the last, whereas a buffer is emptied at once.
 */
final class Latency {
  /** A slow line or a busy processor delays a fix by up to this. */
  private static final long JITTER_MS = 1000;

  /** So many reads, this far apart and all equally late, show a step of the receiver's time. */
  private static final int STEP_READS = 3;

  private static final long STEP_SPACING_MS = 800;

  private int lastTimeOfDayMs = NONE;
  private long lastTakenAtMs;

  // The reads in a row that have been late by about the same time, and when the last one was.
  private int lateReads;
  private long lateByMs;
  private long lateReadAtMs;

  /** The running time at which the next fix was taken: when it was read, unless it is late. */
  long takenAtMs(int timeOfDayMs, long readAtMs) {
    if (timeOfDayMs == NONE) {
      return readAtMs;
    }
    // A time that goes back counts as nearly a day ahead, so that fix is not late.
    long ownMs = lastTakenAtMs + Math.floorMod(timeOfDayMs - lastTimeOfDayMs, DAY_MS);
    boolean late =
        lastTimeOfDayMs != NONE
            && readAtMs - ownMs > JITTER_MS
            && !isTimeStep(readAtMs - ownMs, readAtMs);
    lateReads = late ? lateReads : 0;
    lastTimeOfDayMs = timeOfDayMs;
    lastTakenAtMs = late ? ownMs : readAtMs;
    return lastTakenAtMs;
  }

  private boolean isTimeStep(long latencyMs, long readAtMs) {
    if (lateReads == 0 || Math.abs(latencyMs - lateByMs) > JITTER_MS) {
      lateReads = 1;
      lateByMs = latencyMs;
      lateReadAtMs = readAtMs;
    } else if (readAtMs - lateReadAtMs >= STEP_SPACING_MS) {
      lateReads++;
      lateReadAtMs = readAtMs;
    }
    return lateReads == STEP_READS;
  }
}
