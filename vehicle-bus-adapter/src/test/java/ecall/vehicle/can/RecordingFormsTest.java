package ecall.vehicle.can;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The forms of a recording that could be misread without a sign. */
class RecordingFormsTest {
  private static final String LOG = "(1.000000) can0 040#01\n(2.000000) can0 040#02\n";

  @Test
  void timesBetweenFramesAreAddedUpOverAllKindsOfFrames() throws IOException {
    Played played =
        Played.of(
            """
             (000.000000)  can0  040   [1]  01
             (000.250000)  can0  123   [0]  remote request
             (000.002000)  can0  040   [1]  02
             (000.250000)  can0  040   [1]  03
            """);
    assertThat(played.frames())
        .containsExactly("0 can0 040#01", "252000 can0 040#02", "502000 can0 040#03");
    assertThat(played.recording().warnings()).singleElement().asString().contains("candump -td");
  }

  @Property(seed = "16", tries = 300)
  void timesSinceTheLastFrameAndSinceTheFirstReadTheSame(@ForAll Random random) throws IOException {
    int periodMicros = 1 + random.nextInt(200_000);
    int jitterMicros = new int[] {1, 20, periodMicros}[random.nextInt(3)];
    StringBuilder sinceLast = new StringBuilder();
    StringBuilder sinceFirst = new StringBuilder();
    List<String> expected = new ArrayList<>();
    long micros = 0;
    for (int i = 0; i < 40; i++) {
      int step = i == 0 ? 0 : periodMicros + random.nextInt(jitterMicros);
      micros += step;
      sinceLast.append(line(step));
      sinceFirst.append(line(micros));
      expected.add(micros + " can0 040#");
    }
    for (StringBuilder text : List.of(sinceLast, sinceFirst)) {
      byte[] bytes = text.toString().getBytes(ISO_8859_1);
      assertThat(Played.of(bytes).frames()).isEqualTo(expected);
      assertThat(Played.of(Played.trickle(bytes)).frames()).isEqualTo(expected);
    }
  }

  @Test
  void twoInterfacesALittleOutOfOrderAreNotTakenForTimesBetweenFrames() throws IOException {
    StringBuilder text = new StringBuilder(line(0));
    for (int i = 1; i < 20; i++) {
      text.append(line(i * 1000 + 100)).append(line(i * 1000));
    }
    assertThat(Played.of(text.toString()).frames()).endsWith("19000 can0 040#");
  }

  private static String line(long micros) {
    return String.format(
        Locale.ROOT, "(%03d.%06d) can0 040#\n", micros / 1_000_000, micros % 1_000_000);
  }

  @Test
  void coloursAreDropped() throws IOException {
    String text =
        " (1.000000)  ~[1m~[34mcan0~[0m  040   [1]  01\n ~[31m(2.000000)  can1  040   [1]  02~[0m\n";
    assertThat(Played.of(text.replace("~", "\033")).frames())
        .containsExactly("1000000 can0 040#01", "2000000 can1 040#02");
  }

  @ParameterizedTest
  @CsvSource({"DD,419363863x,18FEFC17", "EEC1,217056256x,0CF00400", "ACC,290,122", "A0,160,0A0"})
  void ascNameOfHexLettersIsNoId(String name, String decimal, String id) throws IOException {
    String line = "0.5 1 " + name + " Rx d 1 07 Length = 1 BitCount = 2 ID = " + decimal;
    assertThat(Played.of(line).frames()).containsExactly("500000 1 " + id + "#07");
  }

  @Test
  void anotherLoggersLinesAreGarbledAndNotTakenForAscEvents() throws IOException {
    assertThat(Played.of("100.010000 R11 123 00 05\n").recording().garbledLines()).isOne();
  }

  @Test
  void onlyAGarbledLastLineWithoutItsEndIsCut() throws IOException {
    assertThat(Played.of(LOG + "(3.000000) ca").recording().endsCut()).isTrue();
    assertThat(Played.of(LOG + "(3.000000) ca\n").recording().endsCut()).isFalse();
    assertThat(Played.of("hello\n" + LOG.strip()).recording().endsCut()).isFalse();
  }

  @Test
  void gzipMayHoldAnyEncodingAndSeveralMembersEvenOnASlowPipe() throws IOException {
    ByteArrayOutputStream twice = new ByteArrayOutputStream();
    twice.writeBytes(Played.gzip(LOG.getBytes(UTF_16LE)));
    twice.writeBytes(Played.gzip(LOG.getBytes(UTF_16LE)));
    assertThat(Played.of(Played.trickle(twice.toByteArray())).frames()).hasSize(4);
  }

  @Test
  void gzipThatIsCutOffGivesWholeFramesAndAWarning() throws IOException {
    Random random = new Random(16);
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < 30; i++) {
      text.append(String.format(Locale.ROOT, "(%d.000000) can0 040#%016X\n", i, random.nextLong()));
    }
    List<String> all = Played.of(text.toString()).frames();
    byte[] packed = Played.gzip(text.toString().getBytes(ISO_8859_1));
    for (int length = 100; length < packed.length; length++) {
      Played cut = Played.of(Arrays.copyOf(packed, length));
      assertThat(cut.frames()).isEqualTo(all.subList(0, cut.frames().size()));
      assertThat(cut.recording().warnings()).singleElement().asString().contains("cut off");
    }
  }

  @Test
  void damagedGzipIsAnError() throws IOException {
    byte[] packed = Played.gzip(LOG.getBytes(ISO_8859_1));
    packed[packed.length - 6] ^= 1;
    assertThatIOException()
        .isThrownBy(() -> Played.of(packed))
        .withMessage("drive is a damaged gzip file");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "'MDF     4.10    '                 | an MDF file | can_logconvert",
        "'UnFinMF 4.11    '                 | an MDF file | can_logconvert",
        "ÔÃ²¡....                           | a pcap file | tshark",
        "Time Stamp,ID,Extended,Bus,LEN,D1  | a CSV file  | can_logconvert",
        "0,5;1;040;01 02                    | a CSV file  | export"
      })
  void formatThatIsNotReadIsNamedWithItsConverter(String start, String name, String converter) {
    assertThatIOException()
        .isThrownBy(() -> Played.of(Played.gzip(start.getBytes(ISO_8859_1))))
        .withMessageStartingWith("drive is " + name)
        .withMessageContaining(converter);
  }

  @Test
  void titleWithCommasDoesNotMakeACsvFile() throws IOException {
    assertThat(Played.of("Van 17, Monday, dry, 12 km\n" + LOG).frames()).hasSize(2);
  }

  @Test
  void endlessInputWithoutAFrameIsRefused() {
    assertThatIOException()
        .isThrownBy(() -> Played.of(Files.newInputStream(Path.of("/dev/zero"))))
        .withMessage("drive has no CAN frame in its first 64 MiB");
  }
}
