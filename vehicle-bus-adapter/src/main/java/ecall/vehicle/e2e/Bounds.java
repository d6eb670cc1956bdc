package ecall.vehicle.e2e;

import ecall.vehicle.can.Frame;

/** Refuses the settings that no profile can have. */
final class Bounds {
  private Bounds() {}

  static int dataId(int value, int max) {
    return within("the data id", value, max);
  }

  static int offset(int value) {
    return within("the offset", value, Frame.MAX_LENGTH - 1);
  }

  static int nibble(int bit) {
    if (bit % 4 != 0) {
      throw new IllegalArgumentException("bit " + bit + " is not a multiple of 4");
    }
    return within("the bit", bit, 8 * Frame.MAX_LENGTH - 4);
  }

  private static int within(String what, int value, int max) {
    if (value < 0 || value > max) {
      throw new IllegalArgumentException(what + " " + value + " is not from 0 to " + max);
    }
    return value;
  }
}
