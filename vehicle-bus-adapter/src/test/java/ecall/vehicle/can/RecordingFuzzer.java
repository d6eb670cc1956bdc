package ecall.vehicle.can;

import com.code_intelligence.jazzer.api.FuzzedDataProvider;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;

/**
 * A Jazzer target: damage to a text recording gives frames or an error that names the file. It
 * never makes the time go back.
 */
public final class RecordingFuzzer {
  private static final List<String> SOUND =
      List.of(
          """
          (1700000000.000000) can0 040#01FF
          (2026-03-01 23:59:59.500000) can0 RX - - 18FEF100 [01] 7F
          (1700000001.5) can0 123##1000102030405060708090A0B
          base hex timestamps relative
          0.1 1 Doors Rx d 1 07 ID = 4096x
          0.7 CANFD 3 Rx 1ABx Doors 1 0 2 2 0a 0b
          """,
          """
           (000.000000)  \033[34mcan0\033[0m  040   [1]  01
           (000.250000)  can0  040   [1]  02
          (000.002000) can0 040#03
          """,
          """
          ;$FILEVERSION=1.3
          1) 10.5 1 Rx 0040 - 2 01 05
          2) 11.5 1 Rx 0040 - 2 RTR
          ;$FILEVERSION=2.1
          ;$COLUMNS=N,O,T,B,I,d,R,L,D
          3 12.500 FD 2 18FEF100 Rx - 9 00 01 02 03 04 05 06 07 08 09 0A 0B
          """);

  private RecordingFuzzer() {}

  public static void fuzzerTestOneInput(FuzzedDataProvider data) {
    check(Damage.to(data.pickValue(SOUND), data).getBytes(StandardCharsets.ISO_8859_1));
  }

  static void check(byte[] bytes) {
    try (Recording recording = new Recording(new ByteArrayInputStream(bytes), "drive")) {
      for (long before = 0; recording.next(); before = recording.elapsedNanos()) {
        if (recording.elapsedNanos() < before) {
          throw new AssertionError("time went back at " + recording.channel());
        }
        Frames.of(recording.frame().toString());
      }
    } catch (IOException e) {
      if (!e.getMessage().startsWith("drive ")) {
        throw new AssertionError("the error does not name the file", e);
      }
    }
  }
}
