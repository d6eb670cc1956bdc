package ecall.msd;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A vehicle identification number: 17 digits and letters, without I, O and Q (ISO 3779). */
public final class Vin {
  static final int BITS = 17 * 6;

  private static final String ALPHABET = "0123456789ABCDEFGHJKLMNPRSTUVWXYZ";
  private static final int LENGTH = 17;
  private static final int HEAD = 9;
  private static final int TAIL = LENGTH - HEAD;
  private static final long LOW_BITS =
      0b011111_011111_011111_011111_011111_011111_011111_011111_011111L;
  private static final byte[] CHARACTERS =
      Arrays.copyOf(ALPHABET.getBytes(StandardCharsets.ISO_8859_1), 64);

  // Kept as on the wire, six bits a character, so that the codec moves two words and no string.
  private final long head;
  private final long tail;

  private Vin(long head, long tail) {
    this.head = head;
    this.tail = tail;
  }

  /**
   * Reads a VIN. The check digit is not verified, since Europe does not require one.
   *
   * @param text 17 characters, in either case
   * @return the VIN
   * @throws IllegalArgumentException if the length or a character is wrong
   */
  public static Vin of(String text) {
    if (text.length() != LENGTH) {
      throw new IllegalArgumentException("vin: has " + text.length() + " characters, not 17");
    }
    return new Vin(pack(text, 0, HEAD), pack(text, HEAD, LENGTH));
  }

  private static long pack(String text, int from, int to) {
    long word = 0;
    for (int i = from; i < to; i++) {
      char c = text.charAt(i);
      int code = ALPHABET.indexOf(c >= 'a' && c <= 'z' ? c - 'a' + 'A' : c);
      if (code < 0) {
        throw new IllegalArgumentException(
            "vin: character " + (i + 1) + " must be a digit, or a letter other than I, O and Q");
      }
      word = (word << 6) | code;
    }
    return word;
  }

  static Vin read(BitReader in) {
    int start = in.position();
    in.require("vin", BITS);
    Vin vin = new Vin(in.take("vin", 6 * HEAD), in.take("vin", 6 * TAIL));
    if ((impossible(vin.head) | impossible(vin.tail)) != 0) {
      int index = 0;
      while (vin.code(index) < ALPHABET.length()) {
        index++;
      }
      throw new MsdFormatException(
          "vin", start + 6 * index, "character " + (index + 1) + " is not one that a VIN can have");
    }
    in.report("vin", start, vin);
    return vin;
  }

  /** Checks nine 6-bit codes at once. A code is over 32 if its top bit and any other are set. */
  private static long impossible(long codes) {
    return ((codes & LOW_BITS) + LOW_BITS) & codes & ~LOW_BITS;
  }

  void write(BitWriter out) {
    out.put(6 * HEAD, head);
    out.put(6 * TAIL, tail);
  }

  private int code(int index) {
    long word =
        index < HEAD ? head >>> (6 * (HEAD - 1 - index)) : tail >>> (6 * (LENGTH - 1 - index));
    return (int) word & 0x3F;
  }

  /** {@return the 17 characters, in upper case} */
  @Override
  public String toString() {
    byte[] text = new byte[LENGTH];
    spell(head, text, 0, HEAD);
    spell(tail, text, HEAD, LENGTH);
    return new String(text, StandardCharsets.ISO_8859_1);
  }

  private static void spell(long codes, byte[] text, int from, int to) {
    for (int i = from; i < to; i++) {
      text[i] = CHARACTERS[(int) (codes >>> (6 * (to - 1 - i))) & 0x3F];
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Vin that && head == that.head && tail == that.tail;
  }

  @Override
  public int hashCode() {
    return 31 * Long.hashCode(head) + Long.hashCode(tail);
  }
}
