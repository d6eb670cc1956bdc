package ecall.ivs.numbers.element;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import ecall.ivs.numbers.Category;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ElementTest {
  private static byte[] octets(String hex) {
    return HexFormat.of().parseHex(hex.replace(" ", ""));
  }

  private static void assertCoded(Element element, String hex) {
    assertThat(element.encode()).isEqualTo(octets(hex));
    assertThat(Element.decode(octets(hex), false)).isEqualTo(element);
  }

  private static ExtendedList extended(String number, String subServices) {
    return new ExtendedList(false, List.of(new ExtendedList.Entry(number, subServices)));
  }

  @Test
  void theBasicListHasACategoryAndDigitsForEachNumber() {
    var list =
        new BasicList(List.of(new BasicList.Entry("122", 4), new BasicList.Entry("1414", 18)));
    assertCoded(list, "34 08 03 04 21F2 03 12 4141");
    assertThat(list.numbers().get(1).categories())
        .containsExactly(Category.AMBULANCE, Category.MOUNTAIN);
  }

  @Test
  void theExtendedListHasAValidityAndSubServices() {
    var entries = List.of(new ExtendedList.Entry("128", "gas"), new ExtendedList.Entry("08", ""));
    assertCoded(new ExtendedList(true, entries), "7A 000B 01 02 21F8 03 E7F01C 01 80 00");
  }

  @Test
  void sevenSpareBitsOfSubServicesAreNoCharacter() {
    assertCoded(extended("1", "Ambulan"), "7A 000B 00 01 F1 07 C1B6B8CE0EBB1B");
    assertCoded(extended("1", "Ambulanc"), "7A 000B 00 01 F1 07 C1B6B8CE0EBBC7");
    assertThat(Element.decode(octets("7A 000B 00 01 F1 07 C1B6B8CE0EBB01"), false))
        .isEqualTo(extended("1", "Ambulan"));
  }

  @Test
  void digitsIncludeStarHashAndThreeLetters() {
    assertCoded(extended("*#abc", ""), "7A 0006 00 03 BADCFE 00");
  }

  @Test
  void spareBitsAreIgnored() {
    assertThat(Element.decode(octets("34 03 02 81 91"), false))
        .isEqualTo(new BasicList(List.of(new BasicList.Entry("19", 1))));
    assertThat(Element.decode(octets("7A 0004 FE 01 91 00"), false)).isEqualTo(extended("19", ""));
  }

  @Test
  void aNumberHasAtMost63Digits() {
    assertCoded(extended("1".repeat(63), ""), "7A 0023 00 20" + "11".repeat(31) + "F1 00");
    assertThatIllegalArgumentException().isThrownBy(() -> extended("1".repeat(64), ""));
    assertThatExceptionOfType(MalformedElementException.class)
        .isThrownBy(() -> Element.decode(octets("7A 0023 00 20" + "11".repeat(32) + "00"), false))
        .withMessage("octet 37: a number has at most 63 digits");
  }

  @Test
  void anElementHasAtMost65536Octets() {
    var entry = new ExtendedList.Entry("19", "");
    var longest = new ExtendedList(false, Collections.nCopies(21_844, entry));
    assertThat(longest.encode()).hasSize(Element.MAX_OCTETS);
    assertThat(Element.decode(longest.encode(), false)).isEqualTo(longest);
    assertThatIllegalArgumentException()
        .isThrownBy(new ExtendedList(false, Collections.nCopies(21_845, entry))::encode);
  }

  @Test
  void whatCannotBeCodedIsRefused() {
    assertThatIllegalArgumentException().isThrownBy(() -> new BasicList(List.of()));
    assertThatIllegalArgumentException().isThrownBy(() -> new BasicList.Entry("112", 128));
    assertThatIllegalArgumentException().isThrownBy(() -> extended("+112", ""));
    assertThatIllegalArgumentException().isThrownBy(() -> extended("112", "газ"));
    assertThatIllegalArgumentException().isThrownBy(extended("112", "a".repeat(292))::encode);
  }

  @ParameterizedTest
  @CsvSource({
    "'', false, 1, identifier",
    "35 03 02 01 91, false, 1, must be 34",
    "34, false, 2, ends before its length",
    "34 00, false, 3, its first number",
    "34 04 02 01 91, false, 2, 'is 4, but 3 octets follow'",
    "34 03 02 01 91 00, false, 6, ends before this octet",
    "34 03 01 01 91, false, 3, at least 2",
    "34 03 03 01 91, false, 3, the entry",
    "34 04 03 01 F1 21, false, 5, end mark",
    "34 03 02 01 FF, false, 5, end mark",
    "7A FFFF 00, false, 2, at most 65536",
    "7A 0003 00 00 00, false, 5, no digits",
    "7A 0003 00 01 91, false, 7, the length of the sub-services",
    "7A 0005 00 01 91 02 E7, false, 7, but 1 octet follows",
    "7A 0004 0000 01 91, true, 8, the length of the sub-services",
    "7A 0005 7800 81 91 00, true, 5, two letters",
    "7A 0005 0000 41 91 00, true, 9, the length of the description",
    "7A 0006 0000 41 91 00 00, true, 9, coding scheme",
    "7A 0008 0000 41 91 00 02 21 41, true, 10, reserved",
    "7A 0008 0000 41 91 00 02 10 41, true, 11, half a UCS2",
    "7A 0008 0000 41 91 00 02 03 41, true, 10, spare-bit count of 3"
  })
  void aMalformedElementNamesItsOctet(String hex, boolean draft, int octet, String reason) {
    assertThatExceptionOfType(MalformedElementException.class)
        .isThrownBy(() -> Element.decode(octets(hex), draft))
        .withMessageStartingWith("octet " + octet + ": ")
        .withMessageContaining(reason);
  }
}
