package ecall.vehicle.gnss;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A car drives north at 25 m/s, and its receiver or the unit misbehaves. */
class TrackerTest {
  private static final long START_MS = Instant.parse("2026-06-01T23:59:52Z").toEpochMilli();
  private static final long DAY_MS = 86_400_000;
  private static final double METRES_PER_DEGREE = 111_195;

  private final Faults faults = new Faults();
  private long suspendedMs;
  private final ReceiverMonitor monitor = new ReceiverMonitor(faults, () -> suspendedMs, false);

  /** The true time since the start, and how far the receiver's clock and position are off. */
  private long nowMs;

  private long clockErrorMs;
  private double errorMetres;

  @ParameterizedTest
  @ValueSource(ints = {200, -300, 56_000, 9_000_000})
  void strayFixIsNeverThePositionAndCostsTrustOnlyUntilTheNextFix(int metres) {
    drive(10);
    errorMetres = -metres;
    drive(1);
    assertThat(now().trusted()).isFalse();
    assertThat(metresOff()).isCloseTo(25, within(1.0));
    errorMetres = 0;
    drive(1);
    assertThat(now().trusted()).isTrue();
    assertThat(now().earlier()).hasSize(2).allMatch(place -> place.latitude() >= 48);
  }

  @Test
  void jumpIsBelievedAfterThreeSecondsOfFixesThatAgreeAndTheOldLocationsGo() {
    drive(10);
    errorMetres = 56_000;
    drive(3);
    assertThat(now().trusted()).isFalse();
    drive(1);
    assertThat(now().trusted()).isTrue();
    assertThat(metresOff()).isCloseTo(56_000, within(1.0));
    assertThat(now().earlier()).isEmpty();
  }

  @Test
  void straysThatDisagreeWithEachOtherAreNeverBelieved() {
    drive(10);
    for (int i = 1; i < 20; i++) {
      errorMetres = 20_000 * i;
      drive(1);
      assertThat(now().trusted()).isFalse();
    }
  }

  @Test
  void firstFixAfterATunnelIsTrusted() {
    drive(10);
    nowMs += 300_000;
    drive(1);
    assertThat(now().trusted()).isTrue();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void fixesThatWaitedInTheBufferAreAsOldAsTheySay(boolean suspend) {
    drive(10);
    String buffered = fixAt(nowMs + 1000) + fixAt(nowMs + 2000) + fixAt(nowMs + 3000);
    nowMs += 19_000;
    suspendedMs += suspend ? 19_000 : 0;
    read(buffered);
    assertThat(now().fixAgeMs()).hasValue(16_000);
    assertThat(now().trusted()).isFalse();
    assertThat(now().utcMs()).hasValue(START_MS + nowMs);
    assertThat(now().confirmedUtcMs()).hasValue(START_MS + nowMs);
    drive(1);
    assertThat(now().trusted()).isTrue();
  }

  @Test
  void suspendAgesTheLastFixButIsNoSilence() {
    drive(10);
    nowMs += 3_600_000;
    suspendedMs += 3_600_000;
    read("");
    assertThat(now().fixAgeMs()).hasValue(3_600_000);
    assertThat(now().trusted()).isFalse();
    assertThat(faults.events).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(ints = {-18_000, -3000, -1000, 1000, 18_000})
  void stepOfTheReceiversTimeCostsNoTrust(int stepMs) {
    drive(10);
    clockErrorMs = stepMs;
    for (int i = 0; i < 10; i++) {
      drive(1);
      assertThat(now().trusted()).isTrue();
    }
    assertThat(now().confirmedUtcMs()).hasValue(START_MS + nowMs + stepMs);
  }

  @ParameterizedTest
  @ValueSource(longs = {60_000, 3 * DAY_MS + 60_000})
  void stepBackDuringAGapIsToldFromALateReadByTheThirdFix(long gapMs) {
    drive(10);
    nowMs += gapMs;
    clockErrorMs = -18_000;
    drive(2);
    assertThat(now().trusted()).isFalse();
    assertThat(now().utcMs()).hasValue(START_MS + nowMs);
    drive(1);
    assertThat(now().trusted()).isTrue();
    assertThat(now().utcMs()).hasValue(START_MS + nowMs - 18_000);
  }

  @Test
  void dateIsConfirmedByThreeFixesInARowAndOneOddFixDoesNotChangeIt() {
    clockErrorMs = 2 * DAY_MS;
    drive(2);
    assertThat(now().utcMs()).hasValue(START_MS + nowMs + 2 * DAY_MS);
    clockErrorMs = 0;
    drive(2);
    assertThat(now().confirmedUtcMs()).isEmpty();
    drive(1);
    assertThat(now().confirmedUtcMs()).hasValue(START_MS + nowMs);
    clockErrorMs = 2 * DAY_MS;
    drive(2);
    assertThat(now().confirmedUtcMs()).hasValue(START_MS + nowMs);
  }

  @Test
  void repeatsOfOneFixConfirmNoDate() {
    for (; nowMs < 1000; nowMs += 100) {
      read(fixAt(0) + Nmea.lines("GPZDA," + Nmea.time(nowMs) + ",01,06,2026,,"));
    }
    assertThat(now().confirmedUtcMs()).isEmpty();
  }

  @Test
  void drivingTimeEndsWithAStopOrWithTheFixes() {
    drive(21);
    assertThat(now().drivingMs()).isEqualTo(20_000);
    nowMs += 6000;
    assertThat(now().drivingMs()).isZero();
    drive(3);
    assertThat(now().drivingMs()).isEqualTo(2000);
    nowMs += 1000;
    String time = Nmea.time(START_MS + nowMs);
    read(Nmea.lines("GPRMC," + time + ",A," + Nmea.place(latitudeAt(nowMs), 11) + ",0.4,0,,,,A"));
    assertThat(now().drivingMs()).isZero();
  }

  @Property(seed = "15", tries = 100)
  void trustedPositionIsNearTheCarThroughStraysStallsAndSuspends(@ForAll Random random) {
    int periodMs = new int[] {100, 200, 1000}[random.nextInt(3)];
    drive(5);
    for (int i = 0; i < 100; i++) {
      StringBuilder buffer = new StringBuilder();
      int waiting = random.nextInt(5) == 0 ? 1 + random.nextInt(30) : 1;
      for (int fix = 0; fix < waiting; fix++) {
        nowMs += periodMs;
        errorMetres = i % 4 == 0 && random.nextInt(3) == 0 ? 60_000 + random.nextInt(1_000_000) : 0;
        buffer.append(fixAt(nowMs));
      }
      long asleepMs = waiting > 1 ? random.nextInt(20_000) : 0;
      nowMs += asleepMs;
      suspendedMs += random.nextBoolean() ? asleepMs : 0;
      read(buffer.toString());
      assertThat(!now().trusted() || metresOff() <= 150).as("%f m off", metresOff()).isTrue();
    }
  }

  private void drive(int seconds) {
    for (int i = 0; i < seconds; i++) {
      nowMs += 1000;
      read(fixAt(nowMs));
    }
  }

  private String fixAt(long atMs) {
    long utcMs = START_MS + atMs + clockErrorMs;
    String place = Nmea.place(latitudeAt(atMs) + errorMetres / METRES_PER_DEGREE, 11);
    String date =
        DateTimeFormatter.ofPattern("ddMMyy")
            .format(Instant.ofEpochMilli(utcMs).atOffset(ZoneOffset.UTC));
    return Nmea.lines(
        "GNGGA," + Nmea.time(utcMs) + "," + place + ",1,09,1.0,10,M,40,M,,",
        "GNRMC," + Nmea.time(utcMs) + ",A," + place + ",48.596,0," + date + ",,,A");
  }

  private static double latitudeAt(long atMs) {
    return 48 + atMs % DAY_MS * 0.025 / METRES_PER_DEGREE;
  }

  private void read(String text) {
    monitor.received(text.getBytes(ISO_8859_1), text.length(), nowMs - suspendedMs);
  }

  private GnssSnapshot now() {
    return monitor.snapshot(nowMs - suspendedMs);
  }

  private double metresOff() {
    double latitude = now().position().orElseThrow().latitude();
    return Math.abs(latitude - latitudeAt(nowMs)) * METRES_PER_DEGREE;
  }
}
