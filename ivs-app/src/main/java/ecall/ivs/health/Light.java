package ecall.ivs.health;

/** What the one lamp can show. Each pattern is two seconds long, in sixteen beats. */
public enum Light {
  READY("################"),
  CALLING("#.#.#.#.#.#.#.#."),
  CONNECTED("####....####...."),
  /** A public warning that asks to alert. */
  WARNING("#######.#######."),
  FAULT("#.#.............");

  static final long BEAT_MS = 125;

  private final String beats;

  Light(String beats) {
    this.beats = beats;
  }

  boolean litAt(long nowMs) {
    return beats.charAt(Math.floorMod(nowMs / BEAT_MS, beats.length())) == '#';
  }
}
