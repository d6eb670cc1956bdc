package ecall.vehicle.rule;

import java.util.List;

/**
 * Where the vehicle broadcasts its VIN.
 *
 * @param prefix the first characters, where the vehicle leaves them out
 * @param parts signals of whole bytes, in the VIN's order; a zero byte is padding
 */
public record VinSignals(String prefix, List<Input> parts) {
  /** The vehicle does not broadcast it. */
  public static final VinSignals NONE = new VinSignals("", List.of());

  /** Copies the list. */
  public VinSignals {
    parts = List.copyOf(parts);
  }

  /** Whether the text has only the characters of ISO 3779: no lower case, and no I, O or Q. */
  public static boolean inAlphabet(CharSequence text) {
    for (int i = 0; i < text.length(); i++) {
      if ("0123456789ABCDEFGHJKLMNPRSTUVWXYZ".indexOf(text.charAt(i)) < 0) {
        return false;
      }
    }
    return true;
  }
}
