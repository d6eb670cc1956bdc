package ecall.ivs.cli.gnss;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import ecall.ivs.cli.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GnssCommandTest {
  private static final String DRIVE =
      """
      $GPRMC,101500.00,A,4830.0000,N,01115.0000,E,10.0,84.4,230326,,,A*5F
      $GPGGA,101500.00,4830.0000,N,01115.0000,E,1,08,0.9,545.4,M,46.9,M,,*68
      $GPGLL,4830.0000,N,01115.0000,E,101501,A*00
      $GPGLL,0000.0003,S,17959.9994,W,235960.5,A*38
      """;

  @TempDir Path folder;

  @Test
  void jsonHasOneObjectAFixAndLeavesOutWhatIsUnknown() throws IOException {
    Outcome done = Outcome.of("gnss", "decode", "--json", save(DRIVE));
    assertThat(done.out().replace('"', '\'').lines())
        .containsExactly(
            "{'lat':48.5,'lon':11.25,'date':'2026-03-23','time':'10:15:00.000',"
                + "'quality':'measured','speed':5.144,'course':84.4,'accuracy':9,'hdop':0.9,"
                + "'altitude':545.4,'satellites':8}",
            "{'lat':-0.000005,'lon':-179.99999,'time':'23:59:60.500','quality':'measured'}");
    assertThat(done.err()).endsWith("garbled sentences skipped: 1\n");
    assertThat(done.status()).isZero();
  }

  @Test
  void tableIsTheOneInTheManual() throws IOException {
    String manual = Files.readString(Path.of("../docs/gnss.md"));
    assertThat(Outcome.of("gnss", "decode", save(DRIVE)).out().lines().limit(2))
        .hasSize(2)
        .allMatch(line -> manual.contains("\n    " + line + "\n"));
  }

  @Test
  void whatHoldsNoNmeaIsRefusedEvenIfItNeverEnds() throws IOException {
    for (String file : new String[] {save("hello"), "/dev/zero"}) {
      Outcome done = Outcome.of("gnss", "decode", file);
      assertThat(done.status()).isEqualTo(2);
      assertThat(done.err()).contains(file + " has no valid NMEA sentence");
    }
  }

  @Test
  void sentencesThatCannotHoldAPositionAreNotTakenForALackOfFixes() throws IOException {
    Outcome done = Outcome.of("gnss", "decode", save("$GPTXT,01,01,01,ANTENNA OK*35\n"));
    assertThat(done.status()).isEqualTo(2);
    assertThat(done.err()).contains("has no position sentence");
  }

  private String save(String text) throws IOException {
    return Files.writeString(folder.resolve("drive.nmea"), text, UTF_16).toString();
  }
}
