package ecall.ivs.simulation;

import static ecall.ivs.simulation.SimulatedUnit.AUTOMATIC;
import static ecall.ivs.simulation.SimulatedUnit.HANG_UP;
import static ecall.ivs.simulation.SimulatedUnit.TEST;
import static ecall.ivs.simulation.SimulatedUnit.VOICE;
import static org.assertj.core.api.Assertions.assertThat;

import ecall.ivs.call.CallStatus;
import ecall.ivs.call.CallStatus.State;
import ecall.ivs.call.Destinations;
import ecall.ivs.call.Timer;
import ecall.ivs.incident.CallSettings;
import ecall.ivs.incident.Mode;
import ecall.ivs.incident.Trigger;
import ecall.ivs.profile.Profile;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Calls that people ask for or end, and what they are shown. */
class RequestsTest {
  private static final Destinations OWN_NUMBER = new Destinations("+441632960123", null);
  private static final CallSettings TEST_MODE = CallSettings.defaults(Mode.TEST);

  private final SimulatedUnit unit = new SimulatedUnit();

  private CallStatus status() {
    return unit.world.board.core.status();
  }

  @Test
  void hangingUpEndsATestCallForGood() {
    unit.ask(Trigger.TEST).connect().hangUp().seconds(30);
    assertThat(unit.receipts).containsExactly("taken", "taken");
    assertThat(unit.inCall()).isFalse();
    assertThat(unit.calls()).isOne();
    assertThat(unit.steps()).endsWith("ended: cancelled");
  }

  @Test
  void itAlsoEndsTheTryingForOne() {
    assertThat(unit.ask(Trigger.TEST).end(FakeNetwork.BUSY).hangUp().seconds(30).calls()).isOne();
    assertThat(unit.receipts).containsExactly("taken", "taken");
  }

  @Test
  void itEndsAnOrdinaryCallAndThenFindsNone() {
    assertThat(unit.ask("5550103").connect().hangUp().hangUp().inCall()).isFalse();
    assertThat(unit.receipts).containsExactly("taken", "taken", "there is no call to end");
  }

  @Test
  void itEndsNoEmergencyCallAndNoTryingForOne() {
    unit.ask("112").hangUp().clearDown().crash().end(FakeNetwork.BUSY).hangUp().seconds(3);
    unit.connect().hangUp().clearDown().ring().hangUp();
    assertThat(unit.commands()).doesNotContain(HANG_UP);
    assertThat(unit.receipts.subList(1, 5))
        .containsOnly("only the far end may end an emergency call");
  }

  @Test
  void inTestModeItEndsACrashsCall() {
    var unit =
        new SimulatedUnit(TEST_MODE, "3gpp")
            .crash()
            .connect()
            .clearCrashSignal()
            .holdSos()
            .hangUp();
    assertThat(unit.seconds(30).inCall()).isFalse();
    assertThat(unit.calls()).isOne();
  }

  @Test
  void aTypedEmergencyCallIsAllowedBetweenAttemptsAndSettlesNothing() {
    unit.crash().end(FakeNetwork.BUSY).ask("112").connect().seconds(30).clearDown();
    assertThat(unit.dials()).containsExactly(AUTOMATIC, VOICE, AUTOMATIC);
  }

  @Test
  void unlessThePsapTakesTheIncidentsMsdInIt() {
    unit.ask("112").connect().crash().requestMsd();
    assertThat(unit.lastMsd().automatic()).isTrue();
    assertThat(unit.lastMsd().messageId()).isOne();
    assertThat(unit.clearDown().seconds(30).calls()).isOne();
    assertThat(unit.steps()).endsWith("connected", "ended: cleared-down, cause 16");
  }

  @Test
  void aTypedEmergencyCallCoversTheButtonAndHasNoT2() {
    unit.ask("112").connect().holdSos().pass(Duration.ofMinutes(61));
    assertThat(unit.inCall()).isTrue();
    assertThat(unit.clearDown().seconds(30).calls()).isOne();
  }

  @Test
  void butACrashWaitsBehindItOnlyUntilT2() {
    assertThat(unit.ask("112").connect().crash().pass(Duration.ofMinutes(60)).dials())
        .containsExactly(VOICE, AUTOMATIC);
  }

  @Test
  void aTypedEmergencyCallEndsATestCall() {
    assertThat(unit.ask(Trigger.TEST).connect().ask("112").commands())
        .containsSubsequence(TEST, HANG_UP, VOICE);
    assertThat(unit.connect().clearDown().seconds(30).calls()).isEqualTo(2);
  }

  @Test
  void eachRefusalSaysWhy() {
    unit.ask(Trigger.CRASH).answers("ATD", "+CME ERROR: 3").ask("5550103").module.answers.clear();
    unit.ask("5550103")
        .ask(Trigger.TEST)
        .connect()
        .ask(Trigger.SOS)
        .connect()
        .ask(Trigger.SOS)
        .ask("112");
    unit.clearDown().answers("AT+CECALL=0", "ERROR").ask(Trigger.TEST).hangUp();
    unit.then(() -> unit.world.setPlugged(false)).ask("5550103");
    assertThat(unit.receipts)
        .containsExactly(
            "only the vehicle can report a crash",
            "the module refused the dial (CME ERROR: 3)",
            "taken",
            "a call is going on",
            "taken",
            "an emergency call is going on",
            "an emergency call is going on",
            "the module refused the dial (ERROR); the unit tries again",
            "taken",
            "the module is not ready");
  }

  @Test
  void aTestCallThatACrashOvertakesIsNotReportedAsPlaced() {
    unit.then(() -> unit.world.setPlugged(false)).ask(Trigger.TEST).crash();
    assertThat(unit.then(() -> unit.world.setPlugged(true)).dials()).containsExactly(AUTOMATIC);
    assertThat(unit.receipts).containsExactly("the call was given up");
  }

  @Test
  void aTestNumberIsAVoiceCallWhereTheProfileHasNoDialForIt() {
    assertThat(new SimulatedUnit(TEST_MODE, "3gpp", OWN_NUMBER).crash().dials())
        .containsExactly("ATD+441632960123;");
    assertThat(new SimulatedUnit(TEST_MODE, "telit", OWN_NUMBER).crash().commands())
        .containsSubsequence("AT#TESTNUM=0,+441632960123", "AT+CECALL=0");
  }

  @Test
  void aTestNumberThatIsAnEmergencyNumberHereIsNeverDialled() {
    var unit = new SimulatedUnit(TEST_MODE, "3gpp", OWN_NUMBER);
    unit.world.emergencyNumbers.add(OWN_NUMBER.testNumber());
    assertThat(unit.ask(Trigger.TEST).seconds(200).dials()).isEmpty();
    assertThat(unit.receipts).singleElement().asString().contains("emergency number");
    assertThat(unit.state()).isEqualTo(State.IDLE);
  }

  @Test
  void withAMistakeInTheProfileALiveUnitDials112AndATestUnitNothing() {
    var testing = new SimulatedUnit(TEST_MODE, "3gpp", OWN_NUMBER);
    for (SimulatedUnit each : List.of(unit, testing)) {
      each.kill().world.use(Profile.UNUSABLE);
      each.boot().crash();
    }
    assertThat(unit.dials()).containsExactly(VOICE);
    assertThat(testing.dials()).isEmpty();
  }

  @Test
  void theStatusShowsTheIncidentAndItsTimers() {
    assertThat(status()).isEqualTo(new CallStatus(State.IDLE, false, null, 0, Map.of()));
    unit.crash().end(FakeNetwork.BUSY);
    assertThat(status().timers()).containsOnlyKeys(Timer.RETRY, Timer.T9, Timer.ERASE);
    unit.seconds(3).connect();
    assertThat(status().timers()).containsOnlyKeys(Timer.T2, Timer.ERASE);
    assertThat(status().trigger()).isEqualTo(Trigger.CRASH);
    assertThat(status().attempt()).isEqualTo(2);
    unit.clearDown().ask(Trigger.TEST).end(FakeNetwork.BUSY);
    assertThat(status().trigger()).isEqualTo(Trigger.TEST);
    assertThat(status().timers().get(Timer.GIVE_UP)).isEqualTo(Duration.ofSeconds(116));
  }
}
