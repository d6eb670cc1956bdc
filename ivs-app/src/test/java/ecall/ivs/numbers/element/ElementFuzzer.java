package ecall.ivs.numbers.element;

import ecall.ivs.numbers.EmergencyNumber;
import java.nio.ByteBuffer;
import java.util.List;

/** The Jazzer target for the elements. */
public final class ElementFuzzer {
  private ElementFuzzer() {}

  /** Reads the input as a whole element, and as the contents of each kind. */
  public static void fuzzerTestOneInput(byte[] input) {
    ByteBuffer basic = ByteBuffer.allocate(input.length + 2);
    basic.put((byte) BasicList.IDENTIFIER).put((byte) input.length).put(input);
    ByteBuffer extended = ByteBuffer.allocate(input.length + 3);
    extended.put((byte) ExtendedList.IDENTIFIER).putShort((short) input.length).put(input);
    check(input, false);
    check(basic.array(), false);
    check(extended.array(), false);
    check(extended.array(), true);
  }

  /** Octets are refused at one of them, or are a list whose numbers survive another coding. */
  static void check(byte[] octets, boolean draft) {
    Element element;
    try {
      element = Element.decode(octets, draft);
    } catch (MalformedElementException e) {
      require(e.octet() >= 1 && e.octet() <= octets.length + 1, e);
      return;
    }
    for (EmergencyNumber number : element.numbers()) {
      require(number.urns().stream().allMatch(urn -> urn.matches("urn:[a-z0-9:.%-]+")), number);
    }
    Element again = Element.decode(element.encode(), draft);
    require(digits(again).equals(digits(element)), again);
  }

  private static List<String> digits(Element element) {
    return element.numbers().stream().map(EmergencyNumber::number).toList();
  }

  // Jazzer would spend its run on instrumenting an assertion library.
  private static void require(boolean holds, Object found) {
    if (!holds) {
      throw new AssertionError(found);
    }
  }
}
