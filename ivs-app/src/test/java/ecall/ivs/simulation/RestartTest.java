package ecall.ivs.simulation;

import static ecall.ivs.simulation.SimulatedUnit.ANSWER;
import static ecall.ivs.simulation.SimulatedUnit.AUTOMATIC;
import static ecall.ivs.simulation.SimulatedUnit.TEST;
import static org.assertj.core.api.Assertions.assertThat;

import ecall.ivs.health.Fault;
import ecall.ivs.incident.CallSettings;
import ecall.ivs.incident.Mode;
import ecall.ivs.modem.ModemSettings.DialectName;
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
    unit.vehicle.hasFix = false;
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
  void aPowerCutAtAnyStepOfTheJournalGivesOneMoreCall() {
    for (int step = 0; step < 400; step++) {
      SimulatedUnit unit = new SimulatedUnit();
      unit.world.disk.cutPowerAfter(step);
      unit.crash().cutPower().boot();
      assertThat(unit.calls()).as("step %d", step).isEqualTo(2);
      assertThat(unit.faults()).as("step %d", step).isEmpty();
    }
  }

  @Test
  void aTestIncidentIsNeverResumedAsLive() {
    var unit = new SimulatedUnit(CallSettings.defaults(Mode.TEST), DialectName.STANDARD);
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
    unit.vehicle.hasFix = false;
    assertThat(unit.forgetCommands().boot().dials()).contains(AUTOMATIC);
    assertThat(unit.storesPersonalData()).isTrue();
    unit.vehicle.hasFix = true;
    assertThat(unit.pass(Duration.ofSeconds(10)).storesPersonalData()).isFalse();
  }

  @Test
  void aClockThatJumpsAgesNoRunningIncident() {
    unit.vehicle.hasFix = false;
    unit.crash().connect().clearDown().vehicle.clockSkewMs = Duration.ofDays(400).toMillis();
    assertThat(unit.pass(Duration.ofMinutes(5)).ring().commands()).contains(ANSWER);
  }

  @ParameterizedTest
  @EnumSource(names = {"FULL", "READ_ONLY", "MISSING"})
  void aBadDiskIsAFaultAndTheCallGoesOut(FakeDisk.Trouble trouble) {
    unit.world.disk.trouble = trouble;
    assertThat(unit.crash().dials()).containsExactly(AUTOMATIC);
    assertThat(unit.faults()).containsExactly(Fault.STORAGE);
    unit.world.disk.trouble = FakeDisk.Trouble.NONE;
    assertThat(unit.pass(Duration.ofSeconds(6)).faults()).isEmpty();
    assertThat(unit.storesPersonalData()).isTrue();
  }
}
