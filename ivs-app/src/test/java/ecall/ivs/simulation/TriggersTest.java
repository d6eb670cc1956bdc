package ecall.ivs.simulation;

import static ecall.ivs.simulation.SimulatedUnit.AUTOMATIC;
import static ecall.ivs.simulation.SimulatedUnit.HANG_UP;
import static ecall.ivs.simulation.SimulatedUnit.MANUAL;
import static ecall.ivs.simulation.SimulatedUnit.TEST;
import static org.assertj.core.api.Assertions.assertThat;

import ecall.ivs.call.CallStatus.State;
import ecall.ivs.incident.CallSettings;
import ecall.ivs.incident.Mode;
import ecall.ivs.incident.Trigger;
import ecall.msd.Msd;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which trigger gets a call, and which outranks which. */
class TriggersTest {
  private final SimulatedUnit unit = new SimulatedUnit();

  private static SimulatedUnit withCancelWindow() {
    return new SimulatedUnit(Episode.settings(Mode.LIVE, Duration.ofSeconds(5), true), "3gpp");
  }

  @Test
  void anIdleUnitDialsNothingAndWritesNothing() {
    int changes = unit.world.disk.changes;
    unit.pass(Duration.ofHours(1));
    assertThat(unit.dials()).isEmpty();
    assertThat(unit.world.disk.changes).isEqualTo(changes);
    assertThat(unit.faults()).isEmpty();
  }

  @Test
  void aCrashIsDialledBeforeAnythingElseIsAsked() {
    unit.forgetCommands().crash().connect();
    assertThat(unit.commands()).startsWith(AUTOMATIC);
    assertThat(unit.lastMsd().automatic()).isTrue();
    assertThat(unit.lastMsd().testCall()).isFalse();
    assertThat(unit.state()).isEqualTo(State.CONNECTED);
  }

  @Test
  void aSignalThatStaysSetIsOneIncidentEvenAcrossRestarts() {
    unit.crash().connect().clearDown().crash().pass(Duration.ofHours(14)).cutPower().boot();
    assertThat(unit.calls()).isOne();
    unit.clearCrashSignal().crash();
    assertThat(unit.calls()).isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource({"TEST, 0, true", "RECONFIGURATION, 1, true", "SOS, 2, false"})
  void eachRequestHasItsType(Trigger trigger, int type, boolean testCall) {
    unit.ask(trigger).connect();
    assertThat(unit.dials()).containsExactly("AT+CECALL=" + type + ",1");
    assertThat(unit.lastMsd().testCall()).isEqualTo(testCall);
    assertThat(unit.receipts).containsExactly("taken");
  }

  @Test
  void aCrashEndsATestCall() {
    unit.ask(Trigger.TEST).connect().crash();
    assertThat(unit.commands()).containsSubsequence(TEST, HANG_UP, AUTOMATIC);
    assertThat(unit.world.network.call.type).isEqualTo(3);
  }

  @Test
  void theButtonEndsAnOrdinaryCall() {
    unit.ask("030123456").connect().holdSos();
    assertThat(unit.commands()).containsSubsequence("ATD030123456;", HANG_UP, MANUAL);
  }

  @Test
  void aCrashKeepsAManualCallAndMarksItsNextMsd() {
    unit.holdSos().connect().crash().requestMsd().clearDown().pass(Duration.ofMinutes(5));
    assertThat(unit.commands()).doesNotContain(HANG_UP);
    assertThat(unit.msds()).extracting(Msd::automatic).containsExactly(false, true);
    assertThat(unit.calls()).isOne();
  }

  @Test
  void aCrashThatNoMsdHasToldOfGetsACallOfItsOwn() {
    unit.holdSos().connect().crash().clearDown();
    assertThat(unit.dials()).containsExactly(MANUAL, AUTOMATIC);
  }

  @Test
  void soDoesOneWhoseMsdTheModuleRefused() {
    unit.ask("112").connect().crash().answers("AT+CECALL=3", "ERROR").hears("+CECN: 1");
    unit.module.answers.clear();
    assertThat(unit.clearDown().calls()).isEqualTo(2);
    assertThat(unit.world.network.call.type).isEqualTo(3);
  }

  @Test
  void aSecondImpactInItsOwnCallGetsNoOther() {
    unit.crash().connect().clearCrashSignal().crash().clearDown();
    assertThat(unit.calls()).isOne();
  }

  @Test
  void butOneJustAfterTheEndDoesThoughAnEarlierListingIsStillOnItsWay() {
    unit.crash().connect().clearCrashSignal();
    unit.world.toUnit.stall(900);
    unit.pass(Duration.ofMillis(500));
    unit.world.network.end(FakeNetwork.CLEARED, FakeNetwork.End.CLEARED);
    assertThat(unit.crash().pass(Duration.ofSeconds(2)).calls()).isEqualTo(2);
  }

  @Test
  void anAttemptInProgressGoesOnAndCoversANewSosWhichTakesItsPlace() {
    unit.crash().seconds(10).holdSos().connect().requestMsd().clearDown().seconds(30);
    assertThat(unit.calls()).isOne();
    assertThat(unit.lastMsd().automatic()).isTrue();
    assertThat(unit.lastMsd().messageId()).isEqualTo(2);
    assertThat(unit.lastMsd().timestamp()).isEqualTo(unit.msds().get(0).timestamp() + 12);
    assertThat(unit.steps())
        .containsSubsequence(
            "connected", "triggered: crash, in live mode", "ended: outranked", "connected");
  }

  @Test
  void aTriggerDoesNotWaitForTheCauseOfTheCallBefore() {
    unit.holdSos().connect().world.network.end(FakeNetwork.CLEARED, FakeNetwork.End.CLEARED);
    assertThat(unit.pass(Duration.ofMillis(100)).crash().dials())
        .containsExactly(MANUAL, AUTOMATIC);
    assertThat(unit.steps())
        .containsSubsequence("ended: cleared-down, cause 16", "triggered: crash, in live mode");
  }

  @Test
  void aPressWhileHelpIsOwedCannotBeCancelled() {
    SimulatedUnit unit = withCancelWindow().crash().end(FakeNetwork.BUSY).holdSos();
    assertThat(unit.dials()).containsExactly(AUTOMATIC, AUTOMATIC);
  }

  @Test
  void aCancelledPressLeavesTheCallBackHourRunning() {
    SimulatedUnit unit = withCancelWindow().crash().connect().clearDown().holdSos().press();
    assertThat(unit.steps()).endsWith("triggered: sos, in live mode", "ended: cancelled");
    assertThat(unit.world.board.core.incidentRecord().steps()).hasSize(5);
    assertThat(unit.ring().commands()).contains(SimulatedUnit.ANSWER);
  }

  @Test
  void theButtonChangesNothingDuringACall() {
    unit.crash().connect().holdSos().clearDown().pass(Duration.ofMinutes(1));
    assertThat(unit.dials()).containsExactly(AUTOMATIC);
  }

  @Test
  void aSecondPressCancelsAManualCall() {
    SimulatedUnit unit = withCancelWindow().holdSos();
    assertThat(unit.state()).isEqualTo(State.CANCELLABLE);
    unit.holdSos().pass(Duration.ofMinutes(1)).cutPower().boot();
    assertThat(unit.dials()).isEmpty();
  }

  @Test
  void aPressAfterTheWindowCancelsNothing() {
    SimulatedUnit unit = withCancelWindow().holdSos().pass(Duration.ofSeconds(5)).press();
    assertThat(unit.dials()).containsExactly(MANUAL);
    assertThat(unit.inCall()).isTrue();
  }

  @Test
  void aCrashDoesNotWaitForTheWindowAndCannotBeCancelled() {
    SimulatedUnit unit = withCancelWindow().holdSos().crash().press();
    assertThat(unit.dials()).containsExactly(AUTOMATIC);
    assertThat(unit.inCall()).isTrue();
  }

  @Test
  void lesserCallsAreRefusedDuringAnEmergency() {
    unit.crash().ask(Trigger.TEST).ask("030123456");
    assertThat(unit.receipts).hasSize(2).containsOnly("an emergency call is going on");
    assertThat(unit.dials()).containsExactly(AUTOMATIC);
  }

  @Test
  void testModeReachesNoEmergencyNumberByAnyPath() {
    var unit = new SimulatedUnit(CallSettings.defaults(Mode.TEST), "3gpp");
    unit.crash().connect().requestMsd().clearDown().ask("112").answers("AT+CECALL=", "ERROR");
    unit.holdSos().pass(Duration.ofMinutes(3)).ask(Trigger.RECONFIGURATION);
    assertThat(unit.dials()).contains(TEST).allMatch(dial -> dial.startsWith("AT+CECALL=0"));
    assertThat(unit.msds()).hasSize(2).allMatch(Msd::testCall);
    assertThat(unit.receipts).startsWith("test mode dials no number");
  }
}
