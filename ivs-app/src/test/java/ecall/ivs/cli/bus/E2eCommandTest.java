package ecall.ivs.cli.bus;

import static org.assertj.core.api.Assertions.assertThat;

import ecall.ivs.cli.Outcome;
import ecall.vehicle.e2e.DataIdMode;
import ecall.vehicle.e2e.E2eCheck;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class E2eCommandTest {
  private static final E2eCheck LISTED =
      E2eCheck.profile2(IntStream.range(0, 16).mapToObj(i -> (7 + 37 * i) % 256).toList());

  @TempDir Path folder;
  private final Random random = new Random(1);

  static List<E2eCheck> senders() {
    return List.of(
        LISTED,
        LISTED.inverted(),
        E2eCheck.profile1(0x1234, DataIdMode.BOTH, 0, 8, 12),
        E2eCheck.profile1(0x1234, DataIdMode.BOTH, 7, 48, 12).inverted(),
        E2eCheck.profile1(0x0234, DataIdMode.NIBBLE, 0, 8, 12),
        E2eCheck.profile1(0x0034, DataIdMode.LOW, 2, 24, 28),
        E2eCheck.profile1(0x1234, DataIdMode.ALTERNATING, 0, 8, 12),
        E2eCheck.profile1(0x9934, DataIdMode.ALTERNATING, 7, 52, 12),
        E2eCheck.profile5(0xBEEF, 0),
        E2eCheck.profile5(0x0102, 4).inverted());
  }

  private byte[] noise(int length) {
    byte[] data = new byte[length];
    random.nextBytes(data);
    return data;
  }

  private static byte[] sealed(E2eCheck sender, byte[] data, int counter) {
    sender.protect(data, counter);
    return data;
  }

  private Path record(IntFunction<byte[]> frames) throws IOException {
    StringBuilder log = new StringBuilder();
    for (int i = 0; i < 200; i++) {
      log.append("(" + i + ".0) can0 040##0" + HexFormat.of().formatHex(frames.apply(i)) + "\n");
    }
    return Files.writeString(folder.resolve("drive.log"), log);
  }

  private Outcome find(IntFunction<byte[]> frames) throws IOException {
    String text = "BO_ 64 Airbag: 8 X\n SG_ Level : 40|8@1+ (1,0) [0|0] \"\" X\n";
    Path dbc = Files.writeString(folder.resolve("car.dbc"), text);
    return Outcome.of("bus", "e2e", "--dbc=" + dbc, "--message=Airbag", record(frames).toString());
  }

  private String replay(String table, IntFunction<byte[]> frames) throws IOException {
    String rules = "[bus]\ndbc = 'car.dbc'\n[[bus.crash]]\n'Airbag.Level' = 5" + table;
    Path config = Files.writeString(folder.resolve("ivs.toml"), rules);
    Outcome done = Outcome.of("bus", "replay", "--config=" + config, record(frames).toString());
    return done.out() + done.err();
  }

  @ParameterizedTest
  @MethodSource("senders")
  void theTableThatIsFoundPassesTheSendersOtherFramesToo(E2eCheck sender) throws IOException {
    Outcome found = find(i -> i < 10 ? noise(8) : sealed(sender, noise(8), i));

    assertThat(found.status()).as(found.err()).isZero();
    assertThat(replay(found.out(), i -> sealed(sender, noise(8), i))).contains(" 0 failed E2E");
  }

  @Test
  void framesOfTwoLengthsShowThatTheCrcIsInverted() throws IOException {
    E2eCheck sender = E2eCheck.profile1(0x34, DataIdMode.BOTH, 0, 8, 12).inverted();

    assertThat(find(i -> sealed(sender, noise(6 + i % 2), i)).out())
        .contains("data_id = 0x34", "invert_crc = true");
  }

  @Test
  void sixteenFramesCannotProveSixteenDataIds() throws IOException {
    Outcome found = find(i -> sealed(LISTED, new byte[8], i));

    assertThat(found.status()).isOne();
    assertThat(found.out()).isEmpty();
    assertThat(found.err()).contains("too uniform");
  }

  @Test
  void aCounterValueThatNeverCameLeavesItsDataIdUnknown() throws IOException {
    assertThat(find(i -> sealed(LISTED, noise(8), i % 15)).err()).contains("values [15]");
  }

  @Test
  void nothingFitsFramesWithoutProtection() throws IOException {
    assertThat(find(i -> noise(8)).err()).contains("no setting of profile");
    assertThat(find(i -> noise(64)).err()).contains("no setting of profile");
  }

  @Test
  void aReplayNamesTheSettingsThatWouldPass() throws IOException {
    IntFunction<byte[]> frames = i -> sealed(E2eCheck.profile5(0xBEEF, 0), noise(8), i);
    String wrong = find(frames).out().replace("BEEF", "BEE0");

    assertThat(replay(wrong, frames)).contains("with profile = 5, data_id = 0xBEEF");
  }
}
