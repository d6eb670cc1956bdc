package ecall.ivs.numbers.element;

import static org.assertj.core.api.Assertions.assertThat;

import ecall.ivs.numbers.EmergencyNumber;
import java.nio.ByteBuffer;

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
      assertThat(e.octet()).isBetween(1, octets.length + 1);
      return;
    }
    assertThat(element.numbers())
        .flatMap(EmergencyNumber::urns)
        .allMatch(urn -> urn.matches("urn:service:sos[a-z0-9.%-]*"));
    assertThat(Element.decode(element.encode(), draft).numbers())
        .extracting(EmergencyNumber::number)
        .isEqualTo(element.numbers().stream().map(EmergencyNumber::number).toList());
  }
}
