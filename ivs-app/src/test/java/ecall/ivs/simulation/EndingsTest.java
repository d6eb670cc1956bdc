package ecall.ivs.simulation;

import static ecall.ivs.simulation.SimulatedUnit.AUTOMATIC;
import static ecall.ivs.simulation.SimulatedUnit.HANG_UP;
import static ecall.ivs.simulation.SimulatedUnit.TEST;
import static ecall.ivs.simulation.SimulatedUnit.VOICE;
import static org.assertj.core.api.Assertions.assertThat;

import ecall.ivs.call.CallStatus.State;
import ecall.ivs.incident.Trigger;
import ecall.ivs.simulation.FakeModule.Quirk;
import ecall.msd.Msd;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What counts as connected, over, cleared down, dropped and unknown, with modules that mislead. */
class EndingsTest {
  private final SimulatedUnit unit = new SimulatedUnit();

  @Test
  void aCallThatIsBrieflyNotListedGoesOn() {
    unit.crash().connect().module.unlistedUntilMs = unit.world.time.nowMs() + 1_500;
    assertThat(unit.seconds(10).state()).isEqualTo(State.CONNECTED);
    assertThat(unit.commands()).doesNotContain("AT+CEER");
  }

  @Test
  void noCarrierOfADataSessionEndsNoCall() {
    assertThat(unit.crash().connect().hears("NO CARRIER").seconds(5).state())
        .isEqualTo(State.CONNECTED);
    assertThat(unit.commands()).doesNotContain("AT+CEER");
  }

  @Test
  void aCallThatIsListedAsAlertingAgainIsNotHungUp() {
    unit.crash().connect().requestMsd().world.network.call.state = FakeNetwork.ALERTING;
    assertThat(unit.seconds(5).commands()).doesNotContain(HANG_UP);
    assertThat(unit.holdSos().clearDown().calls()).as("it covers no trigger").isEqualTo(2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"+CECN: 1", "+CECN: 0"})
  void aRequestShowsThatACallListedAsAlertingHasConnected(String request) {
    unit.module.quirks.add(Quirk.LISTS_ECALL_AS_ALERTING);
    assertThat(unit.crash().connect().state()).isEqualTo(State.DIALLING);
    assertThat(unit.hears(request).state()).isEqualTo(State.CONNECTED);
    assertThat(unit.clearDown().seconds(60).calls()).isOne();
  }

  @Test
  void whereTheModuleListsNothingThirtySecondsWithoutAnEndAreAConnection() {
    unit.module.quirks.add(Quirk.LISTS_NOTHING);
    assertThat(unit.crash().connect().seconds(27).state()).isEqualTo(State.DIALLING);
    assertThat(unit.seconds(2).state()).isEqualTo(State.CONNECTED);
    assertThat(unit.holdSos().clearDown().seconds(60).calls()).isOne();
  }

  @Test
  void aCauseThatComesASecondLateDecides() {
    unit.world.network.setCause(FakeNetwork.CLEARED);
    unit.world.network.causeLagMs = 1_000;
    assertThat(unit.crash().connect().drop().seconds(1).calls()).isEqualTo(2);
    assertThat(unit.connect().clearDown().seconds(60).calls()).isEqualTo(2);
  }

  @Test
  void aClearingThatAFailedSetUpLeftBuysOneMoreCall() {
    unit.crash().clearDown().seconds(3).connect().clearDown();
    assertThat(unit.calls()).isEqualTo(3);
    assertThat(unit.connect().clearDown().seconds(60).calls()).isEqualTo(3);
  }

  @Test
  void butNotInTheNextIncident() {
    unit.ask(Trigger.TEST).clearDown().crash().connect().clearDown();
    assertThat(unit.seconds(60).dials()).containsExactly(TEST, AUTOMATIC);
  }

  @Test
  void aClearingBeforeAnyTransferResultIsRedialledOnce() {
    var unit = new SimulatedUnit("telit").crash();
    for (int i = 0; i < 2; i++) {
      unit.world.network.connect();
      unit.clearDown();
    }
    assertThat(unit.seconds(60).calls()).isEqualTo(2);
  }

  @Test
  void aLostNetworkIsADropWhateverTheCause() {
    unit.crash().connect().world.network.covered = false;
    assertThat(unit.hears("+CREG: 2").clearDown().calls()).isEqualTo(2);
  }

  @Test
  void unlessItWasFoundAgain() {
    unit.crash().connect().world.network.covered = false;
    unit.hears("+CREG: 2").coverage(true);
    assertThat(unit.clearDown().seconds(60).calls()).isOne();
  }

  @Test
  void orTheCallWentOnWithoutIt() {
    unit.crash().connect().world.network.covered = false;
    assertThat(unit.hears("+CREG: 2").seconds(40).clearDown().seconds(60).calls()).isOne();
  }

  @Test
  void aModuleThatIsAwayForThirtySecondsHasLostTheCall() {
    unit.crash().connect().then(() -> unit.world.setPlugged(false));
    assertThat(unit.seconds(28).state()).isEqualTo(State.CONNECTED);
    assertThat(unit.seconds(2).state()).isEqualTo(State.WAITING);
  }

  @Test
  void aCallThatOutlastsItsPortIsServedAgain() {
    unit.crash().connect().then(() -> unit.world.setPlugged(false)).seconds(40);
    unit.then(() -> unit.world.setPlugged(true)).requestMsd();
    assertThat(unit.msds()).extracting(Msd::messageId).containsExactly(1, 2);
    assertThat(unit.calls()).isOne();
  }

  @Test
  void eachDropGetsItsAttemptsHoweverLongTheModuleIsAway() {
    unit.crash().connect().then(() -> unit.world.setPlugged(false)).then(unit.module::powerOff);
    unit.pass(Duration.ofMinutes(50)).then(() -> unit.module.restart(true)).seconds(2);
    assertThat(unit.then(() -> unit.world.setPlugged(true)).seconds(5).calls()).isEqualTo(2);
  }

  @Test
  void butOnlyWithinT9() {
    unit.crash().connect().then(() -> unit.world.setPlugged(false)).then(unit.module::powerOff);
    unit.pass(Duration.ofMinutes(61)).then(() -> unit.module.restart(true)).seconds(2);
    assertThat(unit.then(() -> unit.world.setPlugged(true)).seconds(30).calls()).isOne();
  }

  @Test
  void aSimThatIsBusyCostsNoMsd() {
    unit.module.simBusyUntilMs = unit.world.time.nowMs() + 2_000;
    assertThat(unit.crash().seconds(5).dials()).containsExactly(AUTOMATIC, AUTOMATIC);
  }

  @Test
  void theThirdRejectionInARowIsFollowedByAPlainCall() {
    unit.crash();
    for (int i = 0; i < 3; i++) {
      unit.end(FakeNetwork.REJECTED).seconds(3);
    }
    assertThat(unit.dials()).containsExactly(AUTOMATIC, AUTOMATIC, AUTOMATIC, VOICE);
    unit.forgetCommands().end(FakeNetwork.BUSY).seconds(3).end(FakeNetwork.REJECTED);
    assertThat(unit.dials()).containsExactly(AUTOMATIC, VOICE);
  }

  @ParameterizedTest
  @ValueSource(strings = {FakeNetwork.BUSY, FakeNetwork.NO_CIRCUIT, FakeNetwork.CLEARED})
  void aBusyPsapOrOneThatRingsOutKeepsItsMsdWithinTheWindow(String cause) {
    unit.crash();
    for (int i = 0; i < 5; i++) {
      unit.then(() -> unit.world.network.call.state = FakeNetwork.ALERTING).end(cause).seconds(3);
    }
    assertThat(unit.dials()).hasSize(6).containsOnly(AUTOMATIC);
  }

  @Test
  void aSetUpThatNeverEndsIsHungUpAndTriedAgain() {
    assertThat(unit.crash().seconds(118).commands()).doesNotContain(HANG_UP);
    assertThat(unit.seconds(3).commands()).containsSubsequence(AUTOMATIC, HANG_UP, AUTOMATIC);
  }

  @Test
  void aCallThatRingsForEverIsHungUpAtT2() {
    unit.crash().world.network.call.state = FakeNetwork.ALERTING;
    assertThat(unit.pass(Duration.ofMinutes(59)).calls()).isOne();
    assertThat(unit.seconds(62).calls()).isEqualTo(2);
  }

  @Test
  void aCrashEndsSomeoneElsesCallThatListsNoNumber() {
    unit.module.quirks.add(Quirk.LISTS_NO_NUMBER);
    unit.then(() -> unit.world.network.dial(-1, "5550103", null, true)).connect().seconds(10);
    assertThat(unit.crash().commands()).containsSubsequence(HANG_UP, AUTOMATIC);
  }

  @Test
  void aCrashKeepsSomeoneElsesEmergencyCallAndFollowsIt() {
    unit.then(() -> unit.world.network.dial(-1, "112", null, true)).connect().seconds(10);
    assertThat(unit.crash().seconds(60).commands()).doesNotContain(HANG_UP, AUTOMATIC);
    assertThat(unit.clearDown().dials()).containsExactly(AUTOMATIC);
  }

  @Test
  void aCallThatWillNotEndIsDialledOverAndThenItsModuleIsReset() {
    unit.ask("5550103").connect().answers(HANG_UP, "OK").answers("ATH", "OK").crash();
    assertThat(unit.seconds(2).commands()).containsSubsequence(HANG_UP, HANG_UP, AUTOMATIC);
    assertThat(unit.state()).isNotEqualTo(State.CONNECTED);
    assertThat(unit.seconds(30).commands()).contains("AT+CFUN=1,1");
    assertThat(unit.world.network.call.type).isEqualTo(3);
  }

  @Test
  void theLampShowsThatTheCallIsNotGettingThrough() {
    assertThat(unit.coverage(false).crash().seconds(118).failing()).isFalse();
    assertThat(unit.seconds(1).failing()).isTrue();
    assertThat(unit.coverage(true).seconds(6).connect().failing()).isFalse();
    assertThat(unit.coverage(false).seconds(130).failing()).isTrue();
    assertThat(unit.state()).isEqualTo(State.AWAITING_CALL_BACK);
    assertThat(unit.coverage(true).ring().requestMsd().clearDown().failing()).isFalse();
  }
}
