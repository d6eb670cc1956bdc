package ecall.vehicle.can;

import com.code_intelligence.jazzer.api.FuzzedDataProvider;

/** Edits a sound text, so that a short fuzzing run gets past the first word. */
public final class Damage {
  private Damage() {}

  public static String to(String sound, FuzzedDataProvider data) {
    StringBuilder text = new StringBuilder(sound);
    while (data.remainingBytes() > 0) {
      int from = data.consumeInt(0, text.length());
      int to = Math.min(text.length(), from + data.consumeInt(0, 15));
      text.replace(from, to, data.consumeString(data.consumeInt(0, 40)));
    }
    return text.toString();
  }
}
