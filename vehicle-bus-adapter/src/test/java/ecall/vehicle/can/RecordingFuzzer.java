package ecall.vehicle.can;

import com.code_intelligence.jazzer.api.FuzzedDataProvider;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;

/** A Jazzer target: no damage to a recording makes the reader throw, or its time go back. */
public final class RecordingFuzzer {
  private static final String SOUND =
      """
      (1700000000.000000) can0 040#01FF
      (2026-03-01 23:59:59.500000) can0 RX - - 18FEF100 [01] 7F
      (1700000001.5) can0 123##1000102030405060708090A0B
      base hex timestamps relative
      0.1 1 Doors Rx d 1 07 ID = 4096x
      0.7 CANFD 3 Rx 1ABx Doors 1 0 2 2 0a 0b
      """;

  private RecordingFuzzer() {}

  public static void fuzzerTestOneInput(FuzzedDataProvider data) throws IOException {
    byte[] bytes = Damage.to(SOUND, data).getBytes(StandardCharsets.ISO_8859_1);
    try (Recording recording = new Recording(new ByteArrayInputStream(bytes))) {
      for (long before = 0; recording.next(); before = recording.elapsedNanos()) {
        if (recording.elapsedNanos() < before) {
          throw new AssertionError("time went back at " + recording.channel());
        }
        Frames.of(recording.frame().toString());
      }
    }
  }
}
