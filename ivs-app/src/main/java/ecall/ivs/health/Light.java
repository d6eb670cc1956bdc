package ecall.ivs.health;

/** What the one lamp can show. Each pattern is two seconds long, in sixteen beats. */
public enum Light {
  READY("################"),
  CALLING("#.#.#.#.#.#.#.#."),
  CONNECTED("####....####...."),
  /** The call is not getting through, so the occupants should use their own phones. */
  FAILED("#.#.#.######...."),
  /** A public warning that asks to alert the user. */
  WARNING("#######.#######."),
  /** A fault that can cost a call or its MSD. */
  FAULT("#.#.............");

  private static final long BEAT_MS = 125;

  private final String beats;

  Light(String beats) {
    this.beats = beats;
  }

  /** The light while there is no call to show. A public warning never hides a fault. */
  public static Light withoutCall(boolean majorFault, boolean publicWarning) {
    if (majorFault) {
      return FAULT;
    }
    return publicWarning ? WARNING : READY;
  }

  /** When the lamp next turns on or off; {@link Long#MAX_VALUE} for a steady light. */
  long nextChangeMs(long nowMs) {
    long beatMs = nowMs - Math.floorMod(nowMs, BEAT_MS);
    for (int i = 1; i < beats.length(); i++) {
      if (litAt(beatMs + i * BEAT_MS) != litAt(nowMs)) {
        return beatMs + i * BEAT_MS;
      }
    }
    return Long.MAX_VALUE;
  }

  boolean litAt(long nowMs) {
    return beats.charAt(Math.floorMod(nowMs / BEAT_MS, beats.length())) == '#';
  }
}
