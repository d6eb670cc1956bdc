package ecall.vehicle.text;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** What the first bytes of a text tell about it. */
enum Encoding {
  /** UTF-8 or Windows-1252. */
  EIGHT_BIT,
  UTF_16LE,
  UTF_16BE;

  static final int SAMPLE_BYTES = 512;

  static Encoding of(byte[] bytes, int length) {
    if (startsWith(bytes, length, 0xFF, 0xFE)) {
      return UTF_16LE;
    }
    if (startsWith(bytes, length, 0xFE, 0xFF)) {
      return UTF_16BE;
    }
    int pairs = Math.min(length, SAMPLE_BYTES) / 2;
    int little = 0;
    int big = 0;
    for (int i = 0; i < 2 * pairs; i += 2) {
      little += isText(bytes[i]) && bytes[i + 1] == 0 ? 1 : 0;
      big += bytes[i] == 0 && isText(bytes[i + 1]) ? 1 : 0;
    }
    // Binary data has zeros too, but not beside a letter in most of its pairs.
    if (2 * little > pairs) {
      return UTF_16LE;
    }
    return 2 * big > pairs ? UTF_16BE : EIGHT_BIT;
  }

  /** The length of the byte order mark, or 0 without one. */
  int markLength(byte[] bytes, int length) {
    if (this == EIGHT_BIT) {
      return length > 2 && startsWith(bytes, length, 0xEF, 0xBB) && bytes[2] == (byte) 0xBF ? 3 : 0;
    }
    return startsWith(bytes, length, 0xFF, 0xFE) || startsWith(bytes, length, 0xFE, 0xFF) ? 2 : 0;
  }

  Charset charset() {
    if (this == EIGHT_BIT) {
      return StandardCharsets.UTF_8;
    }
    return this == UTF_16LE ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE;
  }

  private static boolean startsWith(byte[] bytes, int length, int first, int second) {
    return length > 1 && bytes[0] == (byte) first && bytes[1] == (byte) second;
  }

  private static boolean isText(byte value) {
    return value >= ' ' || value == '\n' || value == '\r' || value == '\t';
  }
}
