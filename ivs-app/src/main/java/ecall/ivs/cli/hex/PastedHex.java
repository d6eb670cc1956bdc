package ecall.ivs.cli.hex;

import java.io.ByteArrayOutputStream;
import java.util.HexFormat;

/**
 * Reads hex as people paste it: in either case, in groups with spaces or punctuation between them,
 * with {@code 0x} or {@code \x} before any group, in quotes or brackets, wrapped over lines.
 */
public final class PastedHex {
  /** The longest text that is read: room for 64 KiB of octets in the widest spelling. */
  public static final int MAX_CHARACTERS = 1 << 20;

  // With the quotes, the zero-width space and the byte-order mark that documents add.
  private static final String PUNCTUATION = ",:;-_\"'`[]{}()\u2018\u2019\u201C\u201D\u200B\uFEFF";

  private PastedHex() {}

  /**
   * Returns the octets, of which there is at least one.
   *
   * @throws IllegalArgumentException with a message for people, which is safe to print
   */
  public static byte[] parse(String text) {
    if (text.length() > MAX_CHARACTERS) {
      throw new IllegalArgumentException("the hex is over " + MAX_CHARACTERS + " characters long");
    }
    ByteArrayOutputStream octets = new ByteArrayOutputStream(text.length() / 2);
    int at = 0;
    while (at < text.length()) {
      at = isSeparator(text.charAt(at)) ? at + 1 : readGroup(text, at, octets);
    }
    if (octets.size() == 0) {
      throw new IllegalArgumentException("there are no hex digits");
    }
    return octets.toByteArray();
  }

  /** Reads one run of digits, and returns where it ends. */
  private static int readGroup(String text, int start, ByteArrayOutputStream octets) {
    boolean prefixed = hasPrefix(text, start);
    int at = prefixed ? start + 2 : start;
    int digits = 0;
    int value = 0;
    for (; at < text.length() && !hasPrefix(text, at); at++) {
      char c = text.charAt(at);
      if (HexFormat.isHexDigit(c)) {
        value = (value << 4) | HexFormat.fromHexDigit(c);
        if (++digits % 2 == 0) {
          octets.write(value);
        }
      } else if (!isSeparator(c)) {
        throw new IllegalArgumentException(
            describe(text.codePointAt(at)) + " at column " + (at + 1) + " is not a hex digit");
      } else if ((c != '\r' && c != '\n') || digits % 2 == 0 || (prefixed && digits == 1)) {
        break; // Only a wrapped line may part the two digits of an octet.
      }
    }
    if (prefixed && digits == 1) {
      octets.write(value);
    } else if (digits % 2 != 0 || digits == 0) {
      throw new IllegalArgumentException(
          "the hex at column "
              + (start + 1)
              + " has "
              + (digits == 0 ? "no" : "an odd number of")
              + " digits");
    }
    return at;
  }

  private static boolean hasPrefix(String text, int at) {
    char first = text.charAt(at);
    return (first == '0' || first == '\\') && text.regionMatches(true, at + 1, "x", 0, 1);
  }

  private static boolean isSeparator(char c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c) || PUNCTUATION.indexOf(c) >= 0;
  }

  private static String describe(int codePoint) {
    if (codePoint > ' ' && codePoint < 0x7F) {
      return "'" + (char) codePoint + "'";
    }
    return "U+"
        + HexFormat.of()
            .withUpperCase()
            .toHexDigits(codePoint)
            .substring(codePoint > 0xFFFF ? 2 : 4);
  }
}
