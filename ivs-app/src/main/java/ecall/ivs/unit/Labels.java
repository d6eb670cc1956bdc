package ecall.ivs.unit;

import java.util.Locale;

/** How enumerations are spelled in the log and in JSON. */
final class Labels {
  private Labels() {}

  static String of(Enum<?> value) {
    return value.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
