package ecall.vehicle.gnss;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReceiverMonitorTest {
  /** 25 m/s. */
  private static final double FAST_KNOTS = 48.596;

  private final Faults faults = new Faults();
  private final ReceiverMonitor monitor = new ReceiverMonitor(faults, () -> 0, false);
  private long nowMs;

  @Test
  void nothingIsKnownBeforeAFixAndThatIsNoFault() {
    for (nowMs = 0; nowMs < 20_000; nowMs += 1000) {
      send("GPRMC," + Nmea.time(nowMs) + ",V," + Nmea.place(48, 11) + ",,,010180,,,N");
    }
    assertThat(monitor.snapshot(nowMs)).isEqualTo(GnssSnapshot.NONE);
    assertThat(faults.events).isEmpty();
  }

  @Test
  void fixCountsAsSoonAsItsFirstSentenceEnds() {
    rmc(-33.5, -70.25, 0, 0);
    assertThat(monitor.snapshot(0).position()).contains(new Location(-120_600_000, -252_900_000));
    assertThat(monitor.snapshot(0).trusted()).isTrue();
  }

  @Test
  void trustEndsWhenTheVehicleMayBe150MetresAwayButThePositionStays() {
    rmc(48, 11, FAST_KNOTS, 90);
    gga(48, 11, 1, 2.5);
    assertThat(monitor.snapshot(4990).trusted()).isTrue();
    assertThat(monitor.snapshot(5010).trusted()).isFalse();
    assertThat(monitor.snapshot(5010).position()).isPresent();
    assertThat(monitor.snapshot(5010).fixAgeMs()).hasValue(5010);
  }

  @Test
  void parkedVehicleIsTrustedForAMinuteEvenIfAFrozenReceiverRepeatsItself() {
    for (nowMs = 0; nowMs <= 60_000; nowMs += 1000) {
      send("GPRMC,120000,A," + Nmea.place(48, 11) + ",0,0,010626,,,A");
      send("GPZDA," + Nmea.time(nowMs) + ",01,06,2026,,");
    }
    assertThat(monitor.snapshot(60_000).trusted()).isTrue();
    assertThat(monitor.snapshot(60_001).trusted()).isFalse();
  }

  @Test
  void poorFixIsNotTrustedEvenBeforeTheNextOnesAccuracyHasCome() {
    gga(48, 11, 1, 20);
    assertThat(monitor.snapshot(nowMs).trusted()).isFalse();
    nowMs = 1000;
    rmc(48, 11, 0, 0);
    assertThat(monitor.snapshot(nowMs).trusted()).isFalse();
    gga(48, 11, 1, 1);
    assertThat(monitor.snapshot(nowMs).trusted()).isTrue();
  }

  @Test
  void deadReckoningMovesThePositionButDoesNotRenewTrust() {
    for (nowMs = 0; nowMs <= 10_000; nowMs += 1000) {
      rmc(48 + nowMs / 1e7, 11, FAST_KNOTS, 0);
      gga(48 + nowMs / 1e7, 11, nowMs == 0 ? 1 : 6, 1);
      assertThat(monitor.snapshot(nowMs).trusted()).as("at %d", nowMs).isEqualTo(nowMs < 6000);
    }
    assertThat(monitor.snapshot(nowMs).position().orElseThrow().latitude()).isEqualTo(48.001);
  }

  @Test
  void receiversDemonstrationModeIsNeverThePosition() {
    gga(48, 11, 1, 1);
    nowMs = 1000;
    gga(10, 20, 8, 1);
    assertThat(monitor.snapshot(nowMs).position().orElseThrow().latitude()).isEqualTo(48);
    nowMs = 2000;
    rmc(48.0001, 11, 0, 0);
    gga(48.0001, 11, 8, 1);
    assertThat(monitor.snapshot(nowMs).position()).isEmpty();
  }

  @Test
  void headingIsTheLastOneWhileMoving() {
    rmc(48, 11, 0.3, 10);
    assertThat(monitor.snapshot(nowMs).headingDegrees()).isEmpty();
    nowMs = 1000;
    rmc(48, 11, 30, 271.5);
    nowMs = 2000;
    rmc(48, 11, 0.4, 95);
    assertThat(monitor.snapshot(3_600_000).headingDegrees()).hasValue(271.5);
  }

  @Test
  void withoutAReportedSpeedMotionComesFromTheLocationsAlsoAcrossThe180thMeridian() {
    gga(0.5, 179.9999, 1, 1);
    nowMs = 1000;
    gga(0.5, -179.9999, 1, 1);
    assertThat(monitor.snapshot(nowMs).headingDegrees()).hasValueCloseTo(90.0, within(0.1));
    assertThat(monitor.snapshot(7000).trusted()).isTrue();
    assertThat(monitor.snapshot(8000).trusted()).isFalse();
  }

  @ParameterizedTest
  @ValueSource(ints = {40, 100, 500, 1000, 2000, 5000})
  void threeLocationsSpanSeveralSecondsAtAnyRate(int periodMs) {
    for (nowMs = 0; nowMs < 40_000; nowMs += periodMs) {
      // One milliarcsecond a millisecond, so that a latitude tells its time.
      rmc(nowMs / 3.6e6, 11, 60, 0);
      gga(nowMs / 3.6e6, 11, 1, 1);
      if (nowMs >= 10_000) {
        List<Location> earlier = monitor.snapshot(nowMs).earlier();
        assertThat(earlier).hasSize(2);
        long toFirstMs = nowMs - earlier.get(0).latitudeMas();
        long toSecondMs = nowMs - earlier.get(1).latitudeMas();
        assertThat(toFirstMs).isPositive().isLessThan(toSecondMs);
        assertThat(toSecondMs).isBetween(3000L, 10_000L);
      }
    }
  }

  @Test
  void locationsFromBeforeAGapAreForgotten() {
    for (nowMs = 0; nowMs < 5000; nowMs += 1000) {
      rmc(48, 11, 0, 0);
    }
    nowMs += 15_000;
    rmc(48.001, 11, 0, 0);
    assertThat(monitor.snapshot(nowMs).earlier()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"211226,2026-12-21", "070507,2026-12-21", "210987,2026-12-21", "010140,2040-01-01"})
  void dateBeforeTheReleaseGains1024Weeks(String sent, String date) {
    nowMs = 500;
    send("GPRMC,120000,A," + Nmea.place(48, 11) + ",0,0," + sent + ",,,A");
    assertThat(monitor.snapshot(2500).utcMs())
        .hasValue(Instant.parse(date + "T12:00:02Z").toEpochMilli());
  }

  @Test
  void silenceAndNoiseAreFaultsThatHeal() {
    monitor.received(new byte[0], 0, 4999);
    assertThat(faults.events).isEmpty();
    monitor.received(new byte[0], 0, 5000);
    monitor.received(new byte[0], 0, 5500);
    monitor.received(new byte[20], 20, 6000);
    nowMs = 7000;
    send("GPGGA,,,,,,0,00,,,,,,,");
    assertThat(faults.events)
        .containsExactly(
            "RECEIVER: the receiver is silent",
            "RECEIVER: the receiver sends data, but no valid NMEA",
            "RECEIVER healed");
  }

  @Test
  void receiverWithoutPositionSentencesIsAFaultUntilItSendsOne() {
    for (nowMs = 0; nowMs <= 20_000; nowMs += 1000) {
      send("GPTXT,01,01,01,ANTENNA OK");
      assertThat(faults.events).hasSize(nowMs < 8000 ? 0 : 1);
    }
    send("GPRMC,,V,,,,,,,,,,N");
    assertThat(faults.events.get(0)).contains("no position sentence", "binary mode");
    assertThat(faults.events.get(1)).isEqualTo("RECEIVER healed");
  }

  @Test
  void antennaFaultFollowsTheReceiversReports() {
    send("GPTXT,01,01,02,ANTSTATUS=INIT");
    send("GPTXT,01,01,02,ANTSTATUS=SHORT");
    send("GPTXT,01,01,02,some other text");
    send("GNTXT,01,01,01,ANTENNA OPEN");
    send("GNTXT,01,01,01,ANTENNA OK");
    assertThat(faults.events)
        .containsExactly(
            "ANTENNA: the receiver reports a short circuit at its antenna",
            "ANTENNA: the receiver reports that no antenna is connected",
            "ANTENNA healed");
  }

  private void rmc(double latitude, double longitude, double knots, double course) {
    String motion = "," + knots + "," + course + ",010626,,";
    send("GNRMC," + Nmea.time(nowMs) + ",A," + Nmea.place(latitude, longitude) + motion);
  }

  private void gga(double latitude, double longitude, int quality, double hdop) {
    String rest = "," + quality + ",09," + hdop + ",10,M,40,M,,";
    send("GNGGA," + Nmea.time(nowMs) + "," + Nmea.place(latitude, longitude) + rest);
  }

  private void send(String body) {
    byte[] bytes = Nmea.lines(body).getBytes(ISO_8859_1);
    monitor.received(bytes, bytes.length, nowMs);
  }
}
