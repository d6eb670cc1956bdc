package ecall.ivs.numbers.element;

import ecall.ivs.numbers.EmergencyNumber;
import java.util.List;

/**
 * A list of at least one emergency number, as a network sends it. Constructors refuse what cannot
 * be coded with an {@link IllegalArgumentException}.
 */
public sealed interface Element permits BasicList, ExtendedList, DraftList {
  /** The longest element (TS 24.301 9.9.3.37A). */
  int MAX_OCTETS = 65536;

  /**
   * Reads a whole element, from its identifier on.
   *
   * @param draft whether an extended list has the layout of the draft; nothing in it tells
   * @throws MalformedElementException naming the octet at fault
   */
  static Element decode(byte[] octets, boolean draft) {
    ElementReader in = new ElementReader(octets);
    int identifier = in.octet("the element's identifier");
    if (identifier == BasicList.IDENTIFIER) {
      in.wholeLength(1);
      return BasicList.read(in);
    }
    if (identifier != ExtendedList.IDENTIFIER) {
      throw new MalformedElementException(
          1,
          "the identifier must be 34 (Emergency Number List) or 7A (Extended Emergency Number"
              + " List)");
    }
    in.wholeLength(2);
    return draft ? DraftList.read(in) : ExtendedList.read(in);
  }

  /**
   * The whole element, from its identifier on.
   *
   * @throws IllegalArgumentException if a field is too long for its length
   */
  byte[] encode();

  /** One number for each entry, in their order. */
  List<EmergencyNumber> numbers();
}
