package ecall.ivs.cli.msdtext;

import ecall.ivs.text.Spelling;

/** Spells a constant such as {@code DRIVER_SIDE} as the JSON key {@code driverSide}. */
final class CamelCase {
  private CamelCase() {}

  static String of(Enum<?> constant) {
    StringBuilder key = new StringBuilder(Spelling.of(constant));
    for (int at = key.indexOf("-"); at >= 0; at = key.indexOf("-")) {
      key.deleteCharAt(at).setCharAt(at, Character.toUpperCase(key.charAt(at)));
    }
    return key.toString();
  }
}
