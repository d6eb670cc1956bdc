package ecall.vehicle.gnss;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

/** Jazzer's entry. The input is read raw, and again with a right checksum on each line. */
public final class NmeaFuzzer {
  private NmeaFuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) {
    String raw = new String(input, ISO_8859_1);
    new ReceiverMonitor(new Faults(), () -> 0, true).received(input, input.length, 0);
    Tracker tracker = new Tracker();
    long nowMs = 0;
    for (Fix fix : Nmea.decode(raw + "\n" + Nmea.lines(raw.split("\n", -1)))) {
      assertThat(fix.latitude()).isBetween(-90.0, 90.0);
      assertThat(fix.longitude()).isBetween(-180.0, 180.0);
      assertThat(fix.timeOfDayMs().orElse(0)).isBetween(0, 86_401_000);
      assertThat(fix.speedMetresPerSecond().orElse(0)).isBetween(0.0, 600.0);
      assertThat(fix.accuracyMetres().orElse(1)).isPositive().isFinite();
      nowMs += 700;
      tracker.complete(fix, nowMs);
      assertThat(tracker.snapshot(nowMs).headingDegrees().orElse(0))
          .isNotNegative()
          .isLessThan(360);
    }
  }
}
