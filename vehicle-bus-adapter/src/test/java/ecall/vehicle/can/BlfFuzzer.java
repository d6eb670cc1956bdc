package ecall.vehicle.can;

import com.code_intelligence.jazzer.api.FuzzedDataProvider;
import java.io.IOException;
import java.util.Arrays;

/** A Jazzer target like {@link RecordingFuzzer}: it damages BLF's objects, containers or gzip. */
public final class BlfFuzzer {
  private static final Frame LONG = Frames.of("18FEF100#" + "5A".repeat(12));
  private static final byte[] OBJECTS =
      new Blf()
          .classic(10, 1, 0, Frames.of("040#0105"))
          .object(65, 20, new byte[7])
          .fd(30, 2, LONG)
          .fd64(40, 3, LONG, 12, true)
          .objects();

  private BlfFuzzer() {}

  public static void fuzzerTestOneInput(FuzzedDataProvider data) throws IOException {
    boolean zlib = data.consumeBoolean();
    RecordingFuzzer.check(
        switch (data.consumeInt(0, 2)) {
          case 0 -> Blf.file(damaged(OBJECTS, data), 100, zlib);
          case 1 -> damaged(Blf.file(OBJECTS, 100, zlib), data);
          default -> damaged(Played.gzip(Blf.file(OBJECTS, 100, zlib)), data);
        });
  }

  private static byte[] damaged(byte[] sound, FuzzedDataProvider data) {
    byte[] bytes = Arrays.copyOf(sound, sound.length + 20 - data.consumeInt(0, sound.length));
    while (data.remainingBytes() > 0) {
      bytes[data.consumeInt(0, bytes.length - 1)] = data.consumeByte();
    }
    return bytes;
  }
}
