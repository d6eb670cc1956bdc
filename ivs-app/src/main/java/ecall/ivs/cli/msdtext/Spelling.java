package ecall.ivs.cli.msdtext;

import java.util.Locale;

/** Spells a constant such as {@code DRIVER_SIDE} for JSON and for people. */
final class Spelling {
  private Spelling() {}

  /** As in {@code driver side}. */
  static String words(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }

  /** As in {@code driverSide}. */
  static String key(Enum<?> constant) {
    StringBuilder key = new StringBuilder(words(constant));
    for (int at = key.indexOf(" "); at >= 0; at = key.indexOf(" ")) {
      key.deleteCharAt(at).setCharAt(at, Character.toUpperCase(key.charAt(at)));
    }
    return key.toString();
  }
}
