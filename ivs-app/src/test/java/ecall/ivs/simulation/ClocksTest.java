package ecall.ivs.simulation;

import static ecall.ivs.simulation.SimulatedUnit.ANSWER;
import static ecall.ivs.simulation.SimulatedUnit.HANG_UP;
import static org.assertj.core.api.Assertions.assertThat;

import ecall.ivs.incident.Mode;
import ecall.msd.Msd;
import ecall.msd.Position;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Which clock may end an incident, and which date its MSD gets. */
class ClocksTest {
  private static final long DAY_MS = Duration.ofDays(1).toMillis();

  private final SimulatedUnit unit = new SimulatedUnit();
  private final Vehicle vehicle = unit.vehicle;

  /** A crash that has not got through when the power goes. Returns its true timestamp. */
  private long strand(Duration powerCut) {
    long timestamp = unit.coverage(false).world.time.utcMs() / 1000;
    unit.crash().clearCrashSignal().cutPower().pass(powerCut).forgetCommands();
    return timestamp;
  }

  private boolean stillDials() {
    return !unit.forgetCommands().seconds(70).dials().isEmpty();
  }

  private long timestampAtPsap() {
    unit.coverage(true);
    while (!unit.inCall()
        || unit.world.network.call.type < 0
        || unit.world.network.call.startMs < unit.world.time.nowMs() - 900) {
      unit.pass(Duration.ofMillis(100));
      if (unit.inCall() && unit.world.network.call.type < 0) {
        unit.end(FakeNetwork.BUSY);
      }
    }
    return unit.connect().lastMsd().timestamp();
  }

  @Test
  void aClockThatWasBehindAndIsRightAfterTheRestartEndsNothing() {
    vehicle.setFix(false);
    vehicle.clockSkewMs = -20 * DAY_MS;
    long timestamp = strand(Duration.ZERO);
    vehicle.clockSkewMs = 0;
    unit.boot().seconds(70);
    assertThat(stillDials()).isTrue();
    vehicle.setFix(true);
    assertThat(timestampAtPsap()).isBetween(timestamp, timestamp + 10);
  }

  @Test
  void aClockThatBootsAYearAheadEndsNothingIfGnssGivesTheDateWithinAMinute() {
    strand(Duration.ZERO);
    vehicle.clockSkewMs = 365 * DAY_MS;
    vehicle.fixFromMs = unit.world.time.nowMs() + 58_000;
    unit.boot().seconds(70);
    assertThat(stillDials()).isTrue();
  }

  @Test
  void timeInSuspendIsNoPartOfThatMinute() {
    strand(Duration.ZERO);
    vehicle.clockSkewMs = 365 * DAY_MS;
    vehicle.setFix(false);
    unit.boot().world.board.suspend(3_600_000, true);
    unit.seconds(3_600 + 20).then(() -> vehicle.setFix(true)).seconds(70);
    assertThat(stillDials()).isTrue();
  }

  @Test
  void aClockThatAgreedWithGnssIsBelievedAfterAMinuteWithoutAFix() {
    strand(Duration.ofDays(2));
    vehicle.setFix(false);
    assertThat(unit.boot().seconds(50).storesPersonalData()).isTrue();
    assertThat(unit.seconds(7).storesPersonalData()).isFalse();
    assertThat(stillDials()).isFalse();
  }

  @Test
  void oneThatDidNotAgreeIsNeverBelieved() {
    vehicle.clockSkewMs = 61_000;
    strand(Duration.ofDays(2));
    vehicle.setFix(false);
    unit.boot().seconds(70);
    assertThat(stillDials()).isTrue();
  }

  @Test
  void aWrongDateInTheFirstFixesEndsNothing() {
    strand(Duration.ZERO);
    vehicle.fixFromMs = unit.world.time.nowMs();
    vehicle.firstFixesSkewMs = 2 * DAY_MS;
    unit.boot();
    assertThat(stillDials()).isTrue();
  }

  @Test
  void norDoesOneAtTheTrigger() {
    unit.coverage(false);
    vehicle.fixFromMs = unit.world.time.nowMs();
    vehicle.firstFixesSkewMs = -2 * DAY_MS;
    long timestamp = unit.world.time.utcMs() / 1000;
    unit.crash();
    assertThat(stillDials()).isTrue();
    assertThat(timestampAtPsap()).isEqualTo(timestamp);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void anSosOfTwoDaysAgoIsNotDialledAfterASuspend(boolean runningTimeCountsIt) {
    unit.coverage(false).holdSos().seconds(2).world.board.suspend(2 * DAY_MS, runningTimeCountsIt);
    vehicle.setFix(!runningTimeCountsIt);
    assertThat(unit.forgetCommands().pass(Duration.ofDays(2)).seconds(70).dials()).isEmpty();
    assertThat(unit.steps()).endsWith("ended: gave-up");
  }

  @Test
  void anAttemptForAnIncidentThatTurnsOutTooOldIsHungUp() {
    strand(Duration.ofDays(2));
    unit.world.network.covered = true;
    vehicle.fixFromMs = unit.world.time.nowMs() + 8_000;
    assertThat(unit.boot().inCall()).isTrue();
    assertThat(unit.seconds(7).inCall()).isFalse();
  }

  @Test
  void aPowerCutThatGnssRevealsLaterDoesNotShortenTheCallAfterIt() {
    strand(Duration.ofHours(3));
    unit.world.network.covered = true;
    vehicle.hasClock = false;
    vehicle.setFix(false);
    unit.boot().connect().then(() -> vehicle.setFix(true)).seconds(10).clearDown();
    assertThat(unit.pass(Duration.ofMinutes(50)).ring().commands())
        .contains(ANSWER)
        .doesNotContain(HANG_UP);
  }

  @Test
  void aRightClockKeepsTheTimestampOfACrashInAGarageAcrossALongPowerCut() {
    vehicle.setFix(false);
    long timestamp = strand(Duration.ofHours(3));
    unit.boot().then(() -> vehicle.setFix(true)).seconds(3);
    assertThat(timestampAtPsap()).isEqualTo(timestamp);
  }

  @Test
  void theTimestampIsCorrectedUntilACallHasConnected() {
    vehicle.setFix(false);
    vehicle.clockSkewMs = -20 * DAY_MS;
    long timestamp = unit.coverage(false).world.time.utcMs() / 1000;
    unit.crash().then(() -> vehicle.setFix(true));
    assertThat(timestampAtPsap()).isEqualTo(timestamp);
  }

  @Test
  void andNotAfterThat() {
    vehicle.setFix(false);
    vehicle.clockSkewMs = -20 * DAY_MS;
    unit.crash().connect().then(() -> vehicle.setFix(true)).seconds(5).requestMsd();
    assertThat(unit.lastMsd().timestamp()).isEqualTo(unit.msds().get(0).timestamp());
  }

  @Test
  void aRightClocksTimestampIsNotChangedForASecond() {
    vehicle.setFix(false);
    vehicle.clockSkewMs = 1_500;
    long timestamp = (unit.coverage(false).world.time.utcMs() + 1_500) / 1000;
    unit.crash().then(() -> vehicle.setFix(true));
    assertThat(timestampAtPsap()).isEqualTo(timestamp);
  }

  @Test
  void anyClockErasesAFinishedIncidentAfterARestart() {
    vehicle.setFix(false);
    unit.crash().connect().clearDown().cutPower();
    vehicle.clockSkewMs = Duration.ofHours(13).toMillis();
    assertThat(unit.boot().storesPersonalData()).isFalse();
  }

  @Test
  void gnssDoesSoTooThoughTheTriggerHadNoGnssDate() {
    vehicle.setFix(false);
    unit.crash().connect().clearDown().cutPower().pass(Duration.ofHours(13));
    vehicle.hasClock = false;
    assertThat(unit.boot().storesPersonalData()).isTrue();
    assertThat(unit.then(() -> vehicle.setFix(true)).seconds(5).storesPersonalData()).isFalse();
  }

  @Test
  void aClockThatIsAlwaysAYearAheadCostsNoCallBack() {
    vehicle.clockSkewMs = 365 * DAY_MS;
    unit.crash().connect().clearDown().cutPower();
    vehicle.setFix(false);
    assertThat(unit.boot().ring().commands()).contains(ANSWER);
  }

  @Test
  void theCallBackHourGoesOnWhileThePowerIsOff() {
    unit.crash().connect().clearDown().cutPower().pass(Duration.ofMinutes(63));
    assertThat(unit.boot().ring().commands()).doesNotContain(ANSWER);
  }

  @Test
  void runningTimeAddsUpOverRestartsWithoutAnyClock() {
    vehicle.setFix(false);
    vehicle.hasClock = false;
    unit.world.parked = true;
    unit.crash().connect().clearDown().pass(Duration.ofMinutes(40)).cutPower().boot();
    assertThat(unit.pass(Duration.ofMinutes(18)).storesPersonalData()).isTrue();
    assertThat(unit.pass(Duration.ofMinutes(4)).storesPersonalData()).isFalse();
  }

  @Test
  void aNewSosOutlivesTheOwedIncidentBeforeItAndIsAutomaticIfThatWas() {
    var unit = new SimulatedUnit(Episode.settings(Mode.LIVE, Duration.ZERO, false), "3gpp");
    Position place = unit.coverage(false).vehicle.position();
    unit.crash().vehicle.setFix(false);
    long timestamp = unit.pass(Duration.ofMinutes(25)).press().world.time.utcMs() / 1000;
    unit.then(unit.world::holdSos).pass(Duration.ofMinutes(10)).coverage(true);
    while (!unit.inCall() || unit.world.network.call.type < 0) {
      unit.end(FakeNetwork.BUSY);
    }
    Msd msd = unit.connect().lastMsd();
    assertThat(msd.timestamp()).isEqualTo(timestamp);
    assertThat(msd.automatic()).isTrue();
    assertThat(msd.position()).contains(place);
  }
}
