package ecall.vehicle.can;

import java.util.Arrays;

/** Hex digits in ASCII bytes. Anything else gives a negative number. */
final class Hex {
  private static final byte[] DIGITS = new byte[256];

  static {
    Arrays.fill(DIGITS, (byte) -1);
    for (int value = 0; value < 16; value++) {
      DIGITS["0123456789ABCDEF".charAt(value)] = (byte) value;
      DIGITS["0123456789abcdef".charAt(value)] = (byte) value;
    }
  }

  private Hex() {}

  static int digit(byte character) {
    return DIGITS[character & 0xFF];
  }

  /** A number of one to eight digits. */
  static long number(byte[] text, int from, int to) {
    long value = to <= from || to - from > 8 ? -1 : 0;
    for (int at = from; at < to && value >= 0; at++) {
      value = (value << 4) | DIGITS[text[at] & 0xFF];
    }
    return value;
  }

  /** Reads pairs of digits into the start of {@code data}, and tells whether all were digits. */
  static boolean octets(byte[] text, int from, byte[] data, int count) {
    int all = 0;
    for (int i = 0, at = from; i < count; i++, at += 2) {
      int octet = (DIGITS[text[at] & 0xFF] << 4) | DIGITS[text[at + 1] & 0xFF];
      data[i] = (byte) octet;
      all |= octet;
    }
    return all >= 0;
  }
}
