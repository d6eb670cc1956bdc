package ecall.ivs.numbers.element;

import static org.assertj.core.api.Assertions.assertThat;

import ecall.ivs.numbers.element.Description.Coding;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DraftListTest {
  private static byte[] element(String contents) {
    String hex = contents.replace(" ", "");
    return HexFormat.of()
        .parseHex("7A" + HexFormat.of().toHexDigits((short) (hex.length() / 2)) + hex);
  }

  private static DraftList read(String contents) {
    return (DraftList) Element.decode(element(contents), true);
  }

  private static void assertUrn(String contents, String urn) {
    assertThat(read(contents).numbers().get(0).urns()).containsExactly(urn);
    assertThat(read(contents).encode()).isEqualTo(element(contents));
  }

  private static String described(String field) {
    int length = field.replace(" ", "").length() / 2;
    return "0000 41 91 00" + HexFormat.of().toHexDigits((byte) length) + field;
  }

  private static Description description(String field) {
    return read(described(field)).entries().get(0).description();
  }

  @Test
  void example1HasOneSubService() {
    assertUrn("0000 02 21F8 03 E7F01C", "urn:service:sos.gas");
  }

  @Test
  void example2HasNone() {
    assertUrn("0000 02 11F2 00", "urn:service:sos");
  }

  @Test
  void example3StartsWithItsFirstCharacter() {
    var gas = new DraftList("", List.of(new DraftList.Entry("128", false, "gas", null)));
    assertThat(gas.encode()[9] & 0x7F).isEqualTo('g');
    assertThat(gas.numbers().get(0).urns()).containsExactly("urn:service:sos.gas");
  }

  @Test
  void example4HasTwoSubServices() {
    assertUrn("0000 02 90F2 0E F0373B3D2EBBDA75777A9C8687D9", "urn:service:sos.police.municipal");
  }

  @Test
  void example5IsCountrySpecific() {
    assertUrn(
        "7879 82 91F7 0D 61373DDDA297E5F2B73C3D6F03",
        "urn:service:sos.country-specific.xy.anti-terrorism");
  }

  @Test
  void example6UsesItsNumberAsTheSubService() {
    assertUrn("7879 82 65F7 00", "urn:service:sos.country-specific.xy.567");
  }

  @Test
  void theCountryIsIgnoredUnlessAnEntryUsesIt() {
    assertThat(read("FF1B 01 91 00")).isEqualTo(read("0000 01 91 00"));
  }

  @Test
  void eachEntryHasItsOwnFlags() {
    assertThat(read("4154 C1 91 00 05 04C6B4BC0C 01 81 00 81 71 00").entries())
        .containsExactly(
            new DraftList.Entry("19", true, "", Description.of("Fire")),
            new DraftList.Entry("18", false, "", null),
            new DraftList.Entry("17", true, "", null));
  }

  @ParameterizedTest
  @CsvSource({
    "04 C6B4BC0C, Fire, GSM7",
    "07 C1B6B8CE0EBB01, Ambulan, GSM7",
    "00 C1B6B8CE0EBB01, Ambulan@, GSM7",
    "00 C1B6B8CE0EBBC7, Ambulanc, GSM7",
    "07 9BF286B7F1ED01, €[]ä, GSM7",
    "00, '', GSM7",
    "10 6D889632, 消防, UCS2",
    "10 0413 0430 0437, Газ, UCS2"
  })
  void aDescriptionIsGsm7OrUcs2(String field, String text, Coding coding) {
    assertThat(description(field)).isEqualTo(new Description(text, coding));
    var entry = new DraftList.Entry("19", false, "", Description.of(text));
    assertThat(new DraftList("", List.of(entry)).encode()).isEqualTo(element(described(field)));
  }

  @ParameterizedTest
  @CsvSource({"00 C6B4BC0C, Fire", "00 C1B6B8CE0EBB1B, Ambulan", "8C C6B4BC0C, Fire"})
  void spareBitsNeedNotBeCounted(String field, String text) {
    assertThat(description(field).text()).isEqualTo(text);
  }

  @Test
  void anUnknownEscapeIsShownFromTheMainTable() {
    assertThat(description("03 9BE006").text()).isEqualTo("A ");
  }

  @ParameterizedTest
  @CsvSource({
    "460, CHINESE_G",
    "461, CHINESE_G",
    "466, CHINESE_T",
    "454, CHINESE_T",
    "455, CHINESE_T",
    "440, JAPANESE",
    "441, JAPANESE",
    "450, KOREAN",
    "467, KOREAN",
    "452, VIETNAMESE",
    "262,"
  })
  void theMccGivesTheLanguageOfIdeographs(int mcc, IdeographLanguage language) {
    assertThat(Description.of("消防").language(mcc)).isEqualTo(language);
    assertThat(Description.of("Газ").language(mcc)).isNull();
  }
}
