package ecall.ivs.unit;

import ecall.ivs.call.CallStatus.State;
import java.util.concurrent.locks.LockSupport;

/** Plays one burst of {@link Rehearsal}s after the start. It stops for a real call. */
final class WarmUp {
  /** Enough for the JVM to compile the path from a frame to its dial, and then to link it. */
  private static final int REHEARSALS = 600;

  /** An MSD with a position takes other code, so the burst waits up to a second for a fix. */
  private static final int LOOKS_FOR_A_FIX = 10;

  private static final long LOOK_NANOS = 100_000_000;

  private WarmUp() {}

  static void play(Runnable rehearsal, VehicleFacts facts, Core real) {
    for (int i = 0; i < REHEARSALS && isQuiet(real.state()); i++) {
      rehearsal.run();
      if (i < LOOKS_FOR_A_FIX && facts.hasReceiver() && facts.whereabouts().position().isEmpty()) {
        LockSupport.parkNanos(LOOK_NANOS);
      }
    }
  }

  private static boolean isQuiet(State state) {
    return state == State.IDLE || state == State.AWAITING_CALL_BACK;
  }
}
