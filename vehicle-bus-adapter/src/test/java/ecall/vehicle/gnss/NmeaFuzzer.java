package ecall.vehicle.gnss;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

/** Jazzer's entry. The input is read raw, and again with a right checksum on each line. */
public final class NmeaFuzzer {
  private NmeaFuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) {
    String raw = new String(input, ISO_8859_1);
    Track track = Track.EMPTY;
    long nowMs = 0;
    for (Fix fix : Nmea.decode(raw + "\n" + Nmea.lines(raw.split("\n", -1)))) {
      assertThat(fix.latitude()).isBetween(-90.0, 90.0);
      assertThat(fix.longitude()).isBetween(-180.0, 180.0);
      assertThat(fix.timeOfDayMs().orElse(0)).isBetween(0, 86_401_000);
      assertThat(fix.speedMetresPerSecond().orElse(0)).isBetween(0.0, 600.0);
      assertThat(fix.accuracyMetres().orElse(1)).isPositive().isFinite();
      nowMs += 700;
      track = track.plus(fix, nowMs);
      assertThat(track.at(nowMs).headingDegrees().orElse(0)).isNotNegative().isLessThan(360);
    }
  }
}
