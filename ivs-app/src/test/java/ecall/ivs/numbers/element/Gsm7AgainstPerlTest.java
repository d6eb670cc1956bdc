package ecall.ivs.numbers.element;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("outside")
class Gsm7AgainstPerlTest {
  private static final String EVERY_CHARACTER =
      """
      for my $code (0 .. 0xD7FF) {
        my $septets = encode("gsm0338", chr $code, Encode::FB_QUIET | Encode::LEAVE_SRC);
        print $code, " ", unpack("H*", $septets), "\\n" if length $septets;
      }
      """;

  @Test
  void bothTablesAreThoseOfPerlsEncodeModule() throws IOException {
    List<String> ours = new ArrayList<>();
    for (char c = 0; c <= 0xD7FF; c++) {
      String text = String.valueOf(c);
      if (Gsm7.covers(text)) {
        byte[] septets = Gsm7.septets(text);
        assertThat(Gsm7.unpack(Gsm7.pack(septets), septets.length)).isEqualTo(text);
        ours.add((int) c + " " + HexFormat.of().formatHex(septets));
      }
    }
    Process perl =
        new ProcessBuilder("perl", "-MEncode", "-e", EVERY_CHARACTER)
            .redirectErrorStream(true)
            .start();
    String theirs = new String(perl.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(ours).hasSize(137).isEqualTo(theirs.lines().toList());
  }
}
