package ecall.simulator.car;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RecordedDriveTest {
  private static final Instant BEFORE_MIDNIGHT = Instant.parse("2019-04-06T23:59:59Z");

  @TempDir private Path folder;

  @Test
  void theCarFollowsTheRecordingAtItsPaceAcrossMidnightAndStandsAtItsEnd() throws IOException {
    Route route = drive(0, 1, 2);

    route.advance(1.5, true);
    assertThat(route.place().latitude()).isCloseTo(-33.001, within(1e-6));
    assertThat(route.place().longitude()).isCloseTo(-70.5, within(1e-6));
    assertThat(route.place().metresPerSecond()).isCloseTo(12, within(0.01));

    route.advance(60, true);
    assertThat(route.place().latitude()).isCloseTo(-33.002, within(1e-6));
    assertThat(route.place().metresPerSecond()).isZero();
    assertThat(route.hasFix()).isTrue();
  }

  @Test
  void parkingHoldsTheRecording() throws IOException {
    Route route = drive(0, 1, 2);

    route.advance(60, false);

    assertThat(route.place()).isEqualTo(new Place(-33, -70.5, 180, 0));
  }

  @Test
  void aGapInTheRecordingIsALostFix() throws IOException {
    Route route = drive(0, 30, 31);

    route.advance(10, true);
    assertThat(route.hasFix()).isFalse();
    route.advance(20, true);
    assertThat(route.hasFix()).isTrue();
  }

  @Test
  void aFileWithoutAFixIsRefusedByName() throws IOException {
    Path file = Files.writeString(folder.resolve("void.nmea"), Nmea.noFix(BEFORE_MIDNIGHT));

    assertThatIOException()
        .isThrownBy(() -> RecordedDrive.read(file))
        .withMessageContaining("void.nmea holds no NMEA sentence with a valid fix");
  }

  /** A drive south with a fix at each of these seconds, as a Windows terminal would save it. */
  private Route drive(int... seconds) throws IOException {
    StringBuilder text = new StringBuilder("\uFEFF");
    for (int second : seconds) {
      Place place = new Place(-33 - second / 1000.0, -70.5, 180, 12);
      text.append(Nmea.fix(place, BEFORE_MIDNIGHT.plusSeconds(second)));
    }
    Path file = folder.resolve("drive.nmea");
    return RecordedDrive.read(Files.writeString(file, text, StandardCharsets.UTF_16LE));
  }
}
