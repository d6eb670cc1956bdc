package ecall.ivs.numbers.element;

import ecall.ivs.numbers.EmergencyNumber;

/** The digits of a number in BCD (TS 24.008 table 10.5.118). */
final class Digits {
  static final String SYMBOLS = "0123456789*#abc";
  static final int END_MARK = 0xF;

  private Digits() {}

  static void check(String number) {
    if (number.isEmpty()
        || number.length() > EmergencyNumber.MAX_DIGITS
        || number.chars().anyMatch(c -> SYMBOLS.indexOf(c) < 0)) {
      throw new IllegalArgumentException(
          "a number is 1 to " + EmergencyNumber.MAX_DIGITS + " of the digits " + SYMBOLS);
    }
  }

  static byte[] pack(String number) {
    byte[] octets = new byte[(number.length() + 1) / 2];
    for (int i = 0; i < number.length(); i += 2) {
      int second = i + 1 < number.length() ? SYMBOLS.indexOf(number.charAt(i + 1)) : END_MARK;
      octets[i / 2] = (byte) (second << 4 | SYMBOLS.indexOf(number.charAt(i)));
    }
    return octets;
  }
}
