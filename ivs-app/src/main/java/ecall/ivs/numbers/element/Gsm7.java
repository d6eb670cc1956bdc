package ecall.ivs.numbers.element;

import java.io.ByteArrayOutputStream;

/** The GSM 7-bit default alphabet, its extension table and its packing (TS 23.038 6.1.2, 6.2.1). */
final class Gsm7 {
  private static final int ESCAPE = 0x1B;
  private static final int CR = 0x0D;

  // The escape's own place holds the space that is shown where it leads nowhere.
  private static final String ALPHABET =
      "@£$¥èéùìòÇ\nØø\rÅå"
          + "Δ_ΦΓΛΩΠΨΣΘΞ ÆæßÉ"
          + " !\"#¤%&'()*+,-./"
          + "0123456789:;<=>?"
          + "¡ABCDEFGHIJKLMNO"
          + "PQRSTUVWXYZÄÖÑÜ§"
          + "¿abcdefghijklmno"
          + "pqrstuvwxyzäöñüà";
  private static final String EXTENSION = "\f^{}\\[~]|€";
  private static final String EXTENSION_CODES = "\n\u0014()/<=>@e";

  private Gsm7() {}

  static boolean covers(String text) {
    return text.chars().allMatch(c -> ALPHABET.indexOf(c) >= 0 || EXTENSION.indexOf(c) >= 0);
  }

  static void check(String text) {
    if (!covers(text)) {
      throw new IllegalArgumentException("the text is not in the GSM 7-bit alphabet");
    }
  }

  /** One septet for each character, and two for one of the extension table. */
  static byte[] septets(String text) {
    ByteArrayOutputStream septets = new ByteArrayOutputStream();
    for (int i = 0; i < text.length(); i++) {
      int extended = EXTENSION.indexOf(text.charAt(i));
      if (extended >= 0) {
        septets.write(ESCAPE);
        septets.write(EXTENSION_CODES.charAt(extended));
      } else {
        septets.write(ALPHABET.lastIndexOf(text.charAt(i)));
      }
    }
    return septets.toByteArray();
  }

  /** Packs septets from the lowest bit up. Spare bits are zero. */
  static byte[] pack(byte[] septets) {
    byte[] octets = new byte[(septets.length * 7 + 7) / 8];
    for (int bit = 0; bit < septets.length * 7; bit++) {
      int value = (septets[bit / 7] >> (bit % 7)) & 1;
      octets[bit / 8] = (byte) (octets[bit / 8] | value << (bit % 8));
    }
    return octets;
  }

  /** Packs a field that has no count of its spare bits. Seven of them hold a CR. */
  static byte[] packPadded(String text) {
    return pack(septets(septets(text).length % 8 == 7 ? text + "\r" : text));
  }

  /** Reads the first so many septets. */
  static String unpack(byte[] octets, int count) {
    StringBuilder text = new StringBuilder();
    int next = 0;
    while (next < count) {
      int code = septet(octets, next++);
      int extended = -1;
      if (code == ESCAPE && next < count) {
        // 6.2.1.1: a code that the extension table lacks is shown as in the main one.
        code = septet(octets, next++);
        extended = EXTENSION_CODES.indexOf(code);
      }
      text.append(extended >= 0 ? EXTENSION.charAt(extended) : ALPHABET.charAt(code));
    }
    return text.toString();
  }

  /**
   * Reads a field that has no count of its spare bits. A CR in the last seven bits is padding.
   *
   * @param zeroPads whether zeros there are padding too, and not the character {@code @}
   */
  static String unpackPadded(byte[] octets, boolean zeroPads) {
    int count = octets.length * 8 / 7;
    if (count > 0 && count % 8 == 0) {
      int last = septet(octets, count - 1);
      if (last == CR || (last == 0 && zeroPads)) {
        count--;
      }
    }
    return unpack(octets, count);
  }

  private static int septet(byte[] octets, int index) {
    int at = index * 7 / 8;
    int next = at + 1 < octets.length ? octets[at + 1] & 0xFF : 0;
    return ((next << 8 | (octets[at] & 0xFF)) >> (index * 7 % 8)) & 0x7F;
  }
}
