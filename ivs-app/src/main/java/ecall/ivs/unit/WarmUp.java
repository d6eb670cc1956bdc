package ecall.ivs.unit;

import ecall.ivs.call.CallStatus.State;

/** Plays one burst of {@link Rehearsal}s after the start. It stops for a real call. */
final class WarmUp {
  /** Enough for the JVM to compile the path from a frame to its dial, and then to link it. */
  private static final int REHEARSALS = 600;

  private WarmUp() {}

  static void play(Runnable rehearsal, Core real) {
    for (int i = 0; i < REHEARSALS && isQuiet(real.state()); i++) {
      rehearsal.run();
    }
  }

  private static boolean isQuiet(State state) {
    return state == State.IDLE || state == State.AWAITING_CALL_BACK;
  }
}
