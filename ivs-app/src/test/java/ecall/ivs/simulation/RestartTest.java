package ecall.ivs.simulation;

import static ecall.ivs.simulation.SimulatedUnit.ANSWER;
import static ecall.ivs.simulation.SimulatedUnit.AUTOMATIC;
import static ecall.ivs.simulation.SimulatedUnit.TEST;
import static org.assertj.core.api.Assertions.assertThat;

import ecall.ivs.health.Fault;
import ecall.ivs.incident.CallSettings;
import ecall.ivs.incident.Mode;
import ecall.msd.Msd;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What an incident keeps when the unit is killed or loses power. */
class RestartTest {
  private final SimulatedUnit unit = new SimulatedUnit();

  @Test
  void itGoesOnWithItsTimeItsIdAndItsPlace() {
    Msd before = unit.crash().connect().requestMsd().lastMsd();
    unit.vehicle.setFix(false);
    Msd after = unit.cutPower().boot().connect().requestMsd().lastMsd();
    assertThat(unit.msds()).extracting(Msd::messageId).containsExactly(1, 2, 2, 3);
    assertThat(after.timestamp()).isEqualTo(before.timestamp());
    assertThat(after.position()).isEqualTo(before.position());
  }

  @Test
  void aCallThatIsStillUpIsTakenOver() {
    unit.crash().connect().kill().boot().requestMsd();
    assertThat(unit.calls()).isOne();
    assertThat(unit.lastMsd().messageId()).isEqualTo(2);
  }

  @Test
  void soItIsWithoutAJournal() {
    unit.holdSos().connect().kill().world.disk.files.clear();
    unit.boot().requestMsd();
    assertThat(unit.calls()).isOne();
    assertThat(unit.msds()).extracting(Msd::messageId).containsExactly(1, 2);
  }

  @Test
  void aClearDownWhileTheUnitWasDownCounts() {
    assertThat(unit.crash().connect().kill().clearDown().boot().calls()).isOne();
  }

  @Test
  void aFinishedIncidentOnlyAnswersItsCallBack() {
    unit.crash().connect().clearDown().cutPower().boot().ring();
    assertThat(unit.calls()).isOne();
    assertThat(unit.commands()).contains(ANSWER);
  }

  @Test
  void aPowerCutAtAnyPointOfALaterWriteStillGivesOneMoreCall() {
    for (int bytes = 0; bytes < 16_384; bytes += bytes % 8_192 < 400 ? 23 : 2_003) {
      SimulatedUnit unit = new SimulatedUnit().crash().clearCrashSignal();
      unit.world.disk.cutPowerAfter(bytes);
      assertThat(unit.connect().world.board).as("the unit, after %d bytes", bytes).isNull();
      assertThat(unit.boot().calls()).as("calls, after %d bytes", bytes).isEqualTo(2);
      assertThat(unit.faults()).as("faults, after %d bytes", bytes).isEmpty();
    }
  }

  @Test
  void aSlowDiskDelaysNoTriggerAndLosesNoIncident() {
    unit.coverage(false).crash().clearCrashSignal().kill().forgetCommands();
    unit.world.diskStalledUntilMs = unit.world.time.nowMs() + 20_000;
    assertThat(unit.boot().world.listening()).isTrue();
    assertThat(unit.seconds(14).dials()).isEmpty();
    assertThat(unit.seconds(2).dials()).containsExactly(AUTOMATIC);
  }

  @Test
  void aJournalThatIsMountedLateGivesWayToANewerIncident() {
    unit.crash().clearCrashSignal().cutPower().world.disk.trouble = FakeDisk.Trouble.NOT_MOUNTED;
    unit.boot().forgetCommands().holdSos().connect().clearDown().world.disk.trouble =
        FakeDisk.Trouble.NONE;
    assertThat(unit.seconds(60).kill().boot().dials()).containsExactly(SimulatedUnit.MANUAL);
  }

  @Test
  void butNotToACallThatWasOnlyTakenOver() {
    unit.holdSos().connect().crash().clearCrashSignal().kill();
    unit.world.diskStalledUntilMs = unit.world.time.nowMs() + 8_000;
    assertThat(unit.boot().seconds(5).clearDown().dials()).endsWith(AUTOMATIC);
  }

  @Test
  void aCallThatAPowerCutEndedIsADropThoughTheJournalComesAfterTheModule() {
    unit.crash().connect().end("").connect().clearCrashSignal().cutPower();
    unit.world.diskStalledUntilMs = unit.world.time.nowMs() + 8_000;
    assertThat(unit.boot().seconds(5).calls()).isEqualTo(3);
  }

  @Test
  void anAttemptThatListsNoNumberIsKnownByTheJournal() {
    var unit = new SimulatedUnit("voice");
    unit.module.quirks.add(FakeModule.Quirk.LISTS_NO_NUMBER);
    assertThat(unit.crash().kill().boot().connect().clearDown().seconds(30).calls()).isOne();
  }

  @Test
  void butBetweenAttemptsSuchACallIsSomeoneElses() {
    unit.module.quirks.add(FakeModule.Quirk.LISTS_NO_NUMBER);
    unit.crash().end(FakeNetwork.BUSY).kill().world.network.dial(-1, "5550103", null, true);
    assertThat(unit.connect().boot().world.network.call.type).isEqualTo(3);
  }

  @Test
  void aCallerWhoIsOnTheLineAfterARestartIsNotTakenForTheStoredCall() {
    unit.crash().connect().kill().drop().then(() -> unit.world.network.ring(false)).connect();
    assertThat(unit.boot().clearDown().calls()).isEqualTo(2);
  }

  @Test
  void aModuleThatListsNothingIsHungUpBeforeItsFirstDial() {
    unit.module.quirks.add(FakeModule.Quirk.LISTS_NOTHING);
    unit.kill().world.network.dial(-1, "5550103", null, true);
    assertThat(unit.boot().crash().world.network.call.type).isEqualTo(3);
  }

  @Test
  void andItsStoredCallHasEndedForAnUnknownCause() {
    unit.module.quirks.add(FakeModule.Quirk.LISTS_NOTHING);
    unit.world.network.setCause(FakeNetwork.CLEARED);
    assertThat(unit.crash().connect().requestMsd().kill().boot().calls()).isEqualTo(2);
  }

  @Test
  void theJournalKnowsWhetherAnMsdHadArrivedBeforeAClearDown() {
    var served = new SimulatedUnit("telit").crash().connect().kill().clearDown().boot();
    assertThat(served.calls()).isOne();
    var unserved = new SimulatedUnit("telit").crash();
    unserved
        .then(() -> unserved.world.network.call.state = FakeNetwork.ACTIVE)
        .kill()
        .clearDown()
        .boot();
    assertThat(unserved.calls()).isEqualTo(2);
  }

  @Test
  void aCrashThatWaitedBehindACallIsKeptWithItsPlace() {
    unit.holdSos().connect();
    var place = unit.vehicle.position();
    unit.crash().clearCrashSignal().cutPower().vehicle.setFix(false);
    assertThat(unit.boot().connect().lastMsd().position()).contains(place);
    assertThat(unit.lastMsd().automatic()).isTrue();
  }

  @Test
  void aTestIncidentIsNeverResumedAsLive() {
    var unit = new SimulatedUnit(CallSettings.defaults(Mode.TEST), "3gpp");
    unit.crash().cutPower().world.settings = CallSettings.defaults(Mode.LIVE);
    assertThat(unit.boot().pass(Duration.ofMinutes(3)).dials()).containsExactly(TEST);
  }

  @Test
  void anIncidentThatIsTooOldByTheClockIsErasedAtStart() {
    unit.crash().cutPower().pass(Duration.ofHours(13)).boot();
    assertThat(unit.calls()).isOne();
    assertThat(unit.storesPersonalData()).isFalse();
  }

  @Test
  void withoutAClockItIsResumedUntilGnssGivesTheDate() {
    unit.coverage(false).crash().cutPower().pass(Duration.ofDays(2));
    unit.vehicle.hasClock = false;
    unit.vehicle.setFix(false);
    assertThat(unit.forgetCommands().boot().dials()).contains(AUTOMATIC);
    assertThat(unit.storesPersonalData()).isTrue();
    unit.vehicle.setFix(true);
    assertThat(unit.pass(Duration.ofSeconds(10)).storesPersonalData()).isFalse();
  }

  @Test
  void aClockThatJumpsAgesNoRunningIncident() {
    unit.vehicle.setFix(false);
    unit.crash().connect().clearDown().vehicle.clockSkewMs = Duration.ofDays(400).toMillis();
    assertThat(unit.pass(Duration.ofMinutes(5)).ring().commands()).contains(ANSWER);
  }

  @ParameterizedTest
  @EnumSource(names = {"FULL", "READ_ONLY", "UNREADABLE", "NOT_MOUNTED"})
  void aBadDiskIsAFaultAndTheCallGoesOut(FakeDisk.Trouble trouble) {
    unit.world.disk.trouble = trouble;
    assertThat(unit.crash().dials()).containsExactly(AUTOMATIC);
    assertThat(unit.faults()).containsExactly(Fault.STORAGE);
    unit.world.disk.trouble = FakeDisk.Trouble.NONE;
    assertThat(unit.pass(Duration.ofSeconds(6)).faults()).isEmpty();
    assertThat(unit.storesPersonalData()).isTrue();
  }
}
