package ecall.ivs.text;

import java.util.Locale;

/** Spells a constant such as {@code CRASH_SENSOR} as {@code crash-sensor}. */
public final class Spelling {
  private Spelling() {}

  public static String of(Enum<?> constant) {
    return of(constant.name());
  }

  public static String of(String constantName) {
    return constantName.toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
