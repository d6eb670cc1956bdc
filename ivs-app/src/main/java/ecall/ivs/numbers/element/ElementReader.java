package ecall.ivs.numbers.element;

import ecall.ivs.numbers.EmergencyNumber;
import java.util.Arrays;

/** Reads an element's fields in turn. Each error names its octet. */
final class ElementReader {
  private final byte[] octets;
  private int position;

  ElementReader(byte[] octets) {
    this.octets = octets;
  }

  boolean hasMore() {
    return position < octets.length;
  }

  /** The number of the octet that was read last, counted from 1. */
  int position() {
    return position;
  }

  /** An error in the octet that was read last. */
  MalformedElementException malformed(String reason) {
    return new MalformedElementException(position, reason);
  }

  int octet(String what) {
    if (!hasMore()) {
      throw new MalformedElementException(position + 1, "the element ends before " + what);
    }
    return octets[position++] & 0xFF;
  }

  /** Reads the element's own length, of so many octets, which must cover exactly the rest. */
  void wholeLength(int width) {
    int length = 0;
    for (int i = 0; i < width; i++) {
      length = length << 8 | octet("its length");
    }
    int end = position + length;
    if (end > Element.MAX_OCTETS) {
      throw new MalformedElementException(
          2, "an element has at most " + Element.MAX_OCTETS + " octets");
    }
    if (end > octets.length) {
      throw new MalformedElementException(2, overrun("the element", length));
    }
    if (end < octets.length) {
      throw new MalformedElementException(
          end + 1, "the element's length is " + length + ", so it ends before this octet");
    }
  }

  /** Checks the length that was read last against what is left. */
  void require(int length, String what) {
    if (length > octets.length - position) {
      throw malformed(overrun(what, length));
    }
  }

  private String overrun(String what, int length) {
    int left = octets.length - position;
    String rest = left == 1 ? "1 octet follows" : left + " octets follow";
    return "the length of " + what + " is " + length + ", but " + rest;
  }

  /** Reads a length octet and the field after it. */
  byte[] field(String what) {
    int length = octet("the length of " + what);
    require(length, what);
    position += length;
    return Arrays.copyOfRange(octets, position - length, position);
  }

  /** Reads a number of so many octets: low nibble first, and an odd count ended by F. */
  String number(int length) {
    if (length == 0) {
      throw malformed("the number has no digits");
    }
    require(length, "the number");
    StringBuilder digits = new StringBuilder();
    for (int i = 1; i <= length; i++) {
      int pair = octet("a digit");
      int first = pair & 0xF;
      int second = pair >> 4;
      if (first == Digits.END_MARK || (second == Digits.END_MARK && i < length)) {
        throw malformed("the end mark F comes before the end of the number");
      }
      digits.append(Digits.SYMBOLS.charAt(first));
      if (second != Digits.END_MARK) {
        digits.append(Digits.SYMBOLS.charAt(second));
      }
      if (digits.length() > EmergencyNumber.MAX_DIGITS) {
        throw malformed("a number has at most " + EmergencyNumber.MAX_DIGITS + " digits");
      }
    }
    return digits.toString();
  }
}
