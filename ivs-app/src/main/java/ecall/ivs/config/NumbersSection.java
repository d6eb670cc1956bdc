package ecall.ivs.config;

import ecall.ivs.config.table.Table;
import ecall.ivs.numbers.EmergencyNumbers;
import ecall.vehicle.text.Names;
import java.util.List;

/** Reads {@code [numbers]}. */
final class NumbersSection {
  private static final List<String> USUAL = EmergencyNumbers.DEFAULT_ALWAYS;
  private static final int MAX_NUMBERS = 32;
  private static final int MAX_DIGITS = 20;

  private NumbersSection() {}

  /** The numbers that are in force beside a SIM's own. */
  static List<String> read(Table root) {
    Table numbers = root.table("numbers").allow("always");
    List<String> always = numbers.strings("always");
    if (always == null) {
      return USUAL;
    }
    if (always.size() > MAX_NUMBERS) {
      numbers.mistake("always", "has more than " + MAX_NUMBERS + " numbers");
      return USUAL;
    }
    boolean valid = true;
    for (String number : always) {
      if (!isNumber(number)) {
        numbers.mistake("always", Names.quote(number) + " is not 2 to " + MAX_DIGITS + " digits");
        valid = false;
      }
    }
    return valid ? List.copyOf(always) : USUAL;
  }

  private static boolean isNumber(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) < '0' || text.charAt(i) > '9') {
        return false;
      }
    }
    return text.length() >= 2 && text.length() <= MAX_DIGITS;
  }
}
