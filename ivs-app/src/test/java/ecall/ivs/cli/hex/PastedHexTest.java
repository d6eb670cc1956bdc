package ecall.ivs.cli.hex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PastedHexTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "0300aB",
        " 03 00\tab\r\n",
        "03:00:AB",
        "03-00-AB",
        "0x0300AB",
        "0X03, 0X00, 0XAB,",
        "{0x3, 0x0, 0xab}",
        "0x030x000xAB",
        "\\x03\\x00\\xab",
        "\"0300AB\"",
        "030\r\n0AB",
        "\uFEFF03\u00A000\u200BAB",
        "\u201C0300 AB\u201D"
      })
  void everyUsualSpellingGivesTheSameOctets(String text) {
    assertThat(PastedHex.parse(text)).containsExactly(0x03, 0x00, 0xAB);
  }

  @Test
  void aWrongCharacterIsNamedWithItsColumn() {
    assertRefused("03 O0", "'O' at column 4 is not a hex digit");
    assertRefused("03\u001B[2J", "U+001B at column 3 is not a hex digit");
    assertRefused("\uFF10\uFF13", "U+FF10 at column 1 is not a hex digit");
  }

  @Test
  void aLostDigitIsNotGuessed() {
    assertRefused("030", "the hex at column 1 has an odd number of digits");
    assertRefused("03 0 A B1", "the hex at column 4 has an odd number of digits");
    assertRefused("0x03 0x", "the hex at column 6 has no digits");
  }

  @Test
  void nothingAndTooMuchAreRefused() {
    assertRefused(" , ", "there are no hex digits");
    assertRefused(
        "0".repeat(PastedHex.MAX_CHARACTERS + 2), "the hex is over 1048576 characters long");
  }

  private static void assertRefused(String text, String message) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> PastedHex.parse(text))
        .withMessage(message);
  }
}
