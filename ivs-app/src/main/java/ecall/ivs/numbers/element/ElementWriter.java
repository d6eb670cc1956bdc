package ecall.ivs.numbers.element;

import java.io.ByteArrayOutputStream;

/** Collects an element's contents, and then puts its identifier and length before them. */
final class ElementWriter {
  private static final int MAX_FIELD = 0xFF;

  private final ByteArrayOutputStream contents = new ByteArrayOutputStream();

  void octet(int value) {
    contents.write(value);
  }

  void octets(byte[] values) {
    contents.writeBytes(values);
  }

  /** Writes a length octet and the field. */
  void field(byte[] values, String what) {
    requireAtMost(MAX_FIELD, values.length, what);
    octet(values.length);
    octets(values);
  }

  /** The element, with a length of one or two octets. */
  byte[] finish(int identifier, int lengthWidth) {
    int length = contents.size();
    requireAtMost(lengthWidth == 1 ? MAX_FIELD : Element.MAX_OCTETS - 3, length, "the list");
    ByteArrayOutputStream element = new ByteArrayOutputStream();
    element.write(identifier);
    if (lengthWidth == 2) {
      element.write(length >> 8);
    }
    element.write(length);
    element.writeBytes(contents.toByteArray());
    return element.toByteArray();
  }

  private static void requireAtMost(int limit, int length, String what) {
    if (length > limit) {
      throw new IllegalArgumentException(
          what + " would take " + length + " octets, and the limit is " + limit);
    }
  }
}
