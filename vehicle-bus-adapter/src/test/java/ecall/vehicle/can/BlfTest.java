package ecall.vehicle.can;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.SequenceInputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BlfTest {
  private static final Frame CRASH = Frames.of("040#0105");

  @Test
  void onlyDataFramesAreGivenAndTheOthersAreCounted() throws IOException {
    Blf blf =
        new Blf()
            .object(65, 0, new byte[300_001])
            .classic(10, 1, 0, CRASH)
            .classic(20, 1, 0x80, CRASH)
            .classic(30, 1, 2, CRASH)
            .object(73, 40, new byte[32])
            .object(1, 50, new byte[4])
            .classic(60, 12, 1, Frames.of("18FEF100#"));
    Played played = Played.of(blf.file(1 << 17, true));
    assertThat(played.frames()).containsExactly("10 1 040#0105", "60 12 18FEF100#");
    Recording counts = played.recording();
    assertThat(List.of(counts.remoteFrames(), counts.errorFrames(), counts.garbledLines()))
        .containsOnly(1L);
    assertThat(counts.firstGarbledLine()).isEqualTo(6);
    assertThat(counts.endsCut()).isFalse();
    assertThat(counts.format()).isEqualTo("Vector BLF");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void bytesThatAnFdObjectLacksAreZeros(boolean extras) throws IOException {
    Blf blf = new Blf().fd64(0, 1, Frames.of("040#" + "11".repeat(12)), 8, extras);
    assertThat(Played.of(blf.file(1000, true)).frames())
        .containsExactly("0 1 040#" + "11".repeat(8) + "00000000");
  }

  @Test
  void oldFileWithoutContainersAndWithCoarseTimesIsRead() throws IOException {
    byte[] objects = new Blf().classic(7, 1, 0, CRASH).objects();
    objects[16] = 1;
    var file =
        new SequenceInputStream(
            new ByteArrayInputStream(Blf.header()), new ByteArrayInputStream(objects));
    assertThat(Played.of(file).frames()).containsExactly("70000 1 040#0105");
  }

  @Test
  void containerThatUnpacksBeyondTheLimitIsRefused() throws IOException {
    byte[] bomb = new Blf().object(65, 0, new byte[9 << 20]).file(10 << 20, true);
    assertThatIOException()
        .isThrownBy(() -> Played.of(bomb))
        .withMessageContaining("at byte 144 that holds more than the limit of 8 MiB");
  }

  @Test
  void damageInAContainerIsAnErrorBecauseItsFramesCannotBeCounted() throws IOException {
    byte[] file = drive().file(2000, true);
    file[200] ^= 0x55;
    assertThatIOException()
        .isThrownBy(() -> Played.of(file))
        .withMessage("drive is a BLF file that is damaged near byte 144");
  }

  @Test
  void zerosAfterTheLastContainerAreACut() throws IOException {
    byte[] file = drive().file(2000, true);
    Played played = Played.of(Arrays.copyOf(file, file.length + 100_000));
    assertThat(played.frames()).hasSize(100);
    assertThat(played.recording().warnings()).singleElement().asString().contains("cut off");
  }

  @Property(seed = "16", tries = 200)
  void cutFileGivesItsFirstFramesAndNoOthers(
      @ForAll @IntRange(min = 144, max = 5000) int length, @ForAll boolean zlib)
      throws IOException {
    byte[] file = drive().file(1000, zlib);
    Played cut = Played.of(Arrays.copyOf(file, Math.min(length, file.length)));
    assertThat(cut.frames()).isEqualTo(Played.of(file).frames().subList(0, cut.frames().size()));
    assertThat(cut.recording().garbledLines()).isEqualTo(cut.recording().endsCut() ? 1 : 0);
    if (!zlib && length < file.length) {
      assertThat(cut.frames().size()).isGreaterThanOrEqualTo((length - 144 - 5 * 32) / 48);
    }
  }

  @Property(seed = "16", tries = 100)
  void everyObjectGivesItsFrameHoweverTheContainersAreCut(
      @ForAll("frames") List<Frame> frames,
      @ForAll @IntRange(min = 1, max = 500) int containerBytes,
      @ForAll boolean zlib)
      throws IOException {
    Blf blf = new Blf();
    List<String> expected = new ArrayList<>();
    for (Frame frame : frames) {
      int micros = expected.size();
      switch (micros % (frame.length() > 8 ? 2 : 3)) {
        case 0 -> blf.fd(micros, 3, frame);
        case 1 -> blf.fd64(micros, 3, frame, frame.length(), zlib);
        default -> blf.classic(micros, 3, 0, frame);
      }
      expected.add(micros + " 3 " + frame);
    }
    Played played = Played.of(Played.gzip(blf.file(containerBytes, zlib)));
    assertThat(played.frames()).isEqualTo(expected);
    assertThat(played.recording().garbledLines()).isZero();
  }

  @Provide
  Arbitrary<List<Frame>> frames() {
    return Frames.any().list().ofMaxSize(20);
  }

  private static Blf drive() {
    Blf blf = new Blf();
    for (int i = 0; i < 100; i++) {
      blf.classic(i * 1000, 1, 0, Frame.of(i, false, (byte) i));
    }
    return blf;
  }
}
