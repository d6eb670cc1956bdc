package ecall.msd;

import java.io.ByteArrayOutputStream;
import java.math.BigInteger;

/**
 * A relative OID between dotted text and its octets. X.690 8.20: each number is in base 128, with
 * the top bit set in all its octets but the last. A number may be of any size, as a UUID is.
 */
final class RelativeOid {
  // No octet takes more than four characters ("127."), so a longer text cannot fit an MSD.
  private static final int MAX_CHARACTERS = 4 * Msd.MAX_OCTETS;

  private RelativeOid() {}

  static byte[] parse(String text) {
    if (text.length() > MAX_CHARACTERS) {
      throw new IllegalArgumentException("additionalData.oid: is too long for an MSD");
    }
    ByteArrayOutputStream octets = new ByteArrayOutputStream();
    int start = 0;
    for (int at = 0; at <= text.length(); at++) {
      char c = at < text.length() ? text.charAt(at) : '.';
      if (c == '.' && at > start) {
        write(new BigInteger(text.substring(start, at)), octets);
        start = at + 1;
      } else if (c < '0' || c > '9') {
        throw new IllegalArgumentException(
            "additionalData.oid: must be numbers with dots between them, such as 8.1");
      }
    }
    return octets.toByteArray();
  }

  private static void write(BigInteger number, ByteArrayOutputStream octets) {
    for (int digit = Math.max(0, number.bitLength() - 1) / 7; digit >= 0; digit--) {
      octets.write((number.shiftRight(7 * digit).intValue() & 0x7F) | (digit > 0 ? 0x80 : 0));
    }
  }

  static boolean isComplete(byte[] octets) {
    return octets.length > 0 && octets[octets.length - 1] >= 0;
  }

  static String format(byte[] octets) {
    StringBuilder text = new StringBuilder();
    BigInteger number = BigInteger.ZERO;
    for (byte octet : octets) {
      number = number.shiftLeft(7).or(BigInteger.valueOf(octet & 0x7F));
      if (octet >= 0) {
        text.append(text.length() == 0 ? "" : ".").append(number);
        number = BigInteger.ZERO;
      }
    }
    return text.toString();
  }
}
