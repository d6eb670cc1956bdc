package ecall.ivs.cli.numbers;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import ecall.ivs.cli.Outcome;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NumbersDecodeTest {
  private static final String FIRE_IN_JAPANESE = "7A000C00004211F90005106D889632";

  private static Outcome ivs(String arguments) {
    return Outcome.of(("numbers " + arguments).split(" "));
  }

  private static void assertJson(Outcome outcome, String json) {
    assertThat(outcome.status()).isZero();
    assertThat(JsonParser.parseString(outcome.out())).isEqualTo(JsonParser.parseString(json));
  }

  @ParameterizedTest
  @ValueSource(strings = {"3404030421F2", "34 04 03 04 21 f2", "0x34, 0x04, 0x03,0x04,0x21,0xF2"})
  void hexIsTakenAsPasted(String hex) {
    assertThat(ivs("decode " + hex).out())
        .isEqualTo(
            """
            NUMBER  SOURCES  CATEGORIES  URNS
            122     network  fire        urn:service:sos.fire
            """);
  }

  @ParameterizedTest
  @ValueSource(strings = {"decode --json", "--json decode"})
  void aNumberThatComesTwiceIsOneEntry(String command) {
    assertJson(
        ivs(command + " 7A000C010221F803E7F01C0221F800"),
        """
        [{"number":"128","sources":["network"],"categories":[],
          "urns":["urn:service:sos.gas","urn:service:sos"],"validity":"network"}]
        """);
  }

  @Test
  void theMccNamesADescriptionsLanguage() {
    assertJson(
        ivs("decode --json --draft --mcc 440 " + FIRE_IN_JAPANESE),
        """
        [{"number":"119","sources":["network"],"categories":[],"urns":["urn:service:sos"],
          "description":"消防","language":"J (Kanji)","languageTag":"ja"}]
        """);
    assertThat(ivs("decode --draft " + FIRE_IN_JAPANESE).out())
        .contains("消防")
        .doesNotContain("LANGUAGE");
  }

  @Test
  void aDescriptionCannotSteerTheTerminal() {
    String element = " --draft 7A000D00004191000710001B009B202E";
    assertThat(ivs("decode" + element).out()).endsWith("\\u001b\\u009b\\u202e\n");
    assertThat(ivs("decode --json" + element).out()).contains("\"\\u001b\\u009b\\u202e\"");
  }

  @Test
  void aMalformedElementNamesTheOctetAndExits2() {
    assertThat(ivs("decode 3404050421F2"))
        .isEqualTo(
            new Outcome(
                2, "", "ivs: octet 3: the length of the entry is 5, but 3 octets follow\n"));
  }

  @Test
  void anErrorSaysWhenTheOtherLayoutFits() {
    assertThat(ivs("decode " + FIRE_IN_JAPANESE).err()).contains("octet 5", "add --draft");
    assertThat(ivs("decode --draft 7A000400019100").err()).contains("leave out --draft");
  }

  @ParameterizedTest
  @ValueSource(strings = {"--mcc 44 3403020191", "--mcc JPN 3403020191", "34030201G1"})
  void badInputExits2(String arguments) {
    assertThat(ivs("decode " + arguments)).extracting(Outcome::status).isEqualTo(2);
  }

  @Test
  void standardInputHasOneElementALineAndABadOneCostsOnlyItself() {
    InputStream before = System.in;
    String lines = "\uFEFF3403020191\r\n\r\n34\r\n3403020481\r\n";
    System.setIn(new ByteArrayInputStream(lines.getBytes(StandardCharsets.UTF_16LE)));
    try {
      Outcome outcome = ivs("decode --json");
      assertThat(outcome.out()).hasLineCount(2).containsSubsequence("police", "fire");
      assertThat(outcome.err()).startsWith("ivs: line 3: octet 2");
      assertThat(outcome.status()).isEqualTo(2);
    } finally {
      System.setIn(before);
    }
  }
}
