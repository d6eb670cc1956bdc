package ecall.vehicle.can;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TrcTest {
  private static final String NEWEST = ";$FILEVERSION=2.1\r\n;$COLUMNS=N,O,T,B,I,d,R,L,D\r\n";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        ";#######           | 1) 1250 0040 2 01 05                | 1250000 1 040#0105",
        ";$FILEVERSION=1.1  | 1) 1250.5 Rx 00000040 2 01 05       | 1250500 1 00000040#0105",
        ";$FILEVERSION=1.1  | 1) 1250,5 Tx 0040 0                 | 1250500 1 040#",
        ";$FILEVERSION=1.2  | 1) 1250.501 2 Rx 0040 2 01 05       | 1250501 2 040#0105",
        ";$FILEVERSION=1.3  | 1) 1250.501 2 Rx 0040 - 2 01 05     | 1250501 2 040#0105",
        ";$FILEVERSION=2.0  | 1 1250.501 DT 0040 Rx 2 01 05       | 1250501 1 040#0105",
        ";$FILEVERSION=2.1  | 1 1250.501 DT 2 CF00400 Rx - 1 05   | 1250501 2 0CF00400#05"
      })
  void eachVersionHasItsColumns(String header, String line, String frame) throws IOException {
    Played played = Played.of(header + "\r\n;  a comment\r\n   " + line + " \r\n");
    assertThat(played.frames()).containsExactly(frame);
    assertThat(played.recording().format()).isEqualTo("PEAK TRC");
  }

  @Test
  void columnsFollowTheHeader() throws IOException {
    String text = ";$FILEVERSION=2.1\n;$COLUMNS=O,T,I,d,l,D\n0.5 FB 0040 Rx 12" + " 07".repeat(12);
    assertThat(Played.of(text).frames()).containsExactly("500 1 040#" + "07".repeat(12));
  }

  @Test
  void linesThatAreNoDataFramesAreNotGarbled() throws IOException {
    Recording read =
        Played.of(
                """
                ;$FILEVERSION=1.1
                1) 1.0 Warng FFFFFFFF 4 00 00 00 08 BUSHEAVY
                2) 2.0 Error 0008 4 00 19 08 08
                3) 3.0 Rx 0100 3 RTR
                ;$FILEVERSION=2.1
                1 4.0 ST 1 - Rx - 4 00 00 00 08
                2 5.0 EC 1 - Rx - 2 02 02
                3 6.0 ER 1 - Rx - 5 04 00 02 00 00
                4 7.0 EV 1 the door was opened
                5 8.0 RR 1 0100 Rx - 3
                6 9.0 DT 1 18FECA00 Rx - 10 01 02 03 04 05 06 07 08 09 0A
                """)
            .recording();
    assertThat(read.remoteFrames()).isEqualTo(2);
    assertThat(read.errorFrames()).isEqualTo(2);
    assertThat(read.entries()).isEqualTo(4);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1 1.0 DT 1 0040 Rx - 2 01",
        "1 1.0 DT 1 0040 Rx - 1 01 2 1.1 DT 1 0040 Rx - 1 01",
        "1 1.0 DT 1 0800 Rx - 1 01",
        "1 x DT 1 0040 Rx - 1 01",
        "1 1.0 XY 1 0040 Rx - 1 01",
        "1 1.0 FD 1 0040 Rx - 99 01",
        "1 1.0 DT"
      })
  void garbledLineIsCounted(String line) throws IOException {
    Played played = Played.of(NEWEST + line + "\n");
    assertThat(played.frames()).isEmpty();
    assertThat(played.recording().firstGarbledLine()).isEqualTo(3);
  }

  @Test
  void laterVersionIsRefusedByName() {
    assertThatIOException()
        .isThrownBy(() -> Played.of(";$FILEVERSION=3.0\n"))
        .withMessageContaining("drive is PEAK TRC \"3.0\"");
  }

  @Property(seed = "16", tries = 200)
  void anyFrameComesBack(@ForAll("any") Frame frame) throws IOException {
    String id = frame.extended() ? frame.hexId() : "0" + frame.hexId();
    String line = "1 2.5 FD 3 " + id + " Rx - " + Frames.lengthCode(frame);
    assertThat(Played.of(NEWEST + line + " " + Frames.data(frame, " ")).frames())
        .containsExactly("2500 3 " + frame);
  }

  @Provide
  Arbitrary<Frame> any() {
    return Frames.any();
  }
}
