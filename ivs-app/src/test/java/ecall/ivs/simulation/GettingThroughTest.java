package ecall.ivs.simulation;

import static ecall.ivs.simulation.SimulatedUnit.ANSWER;
import static ecall.ivs.simulation.SimulatedUnit.AUTOMATIC;
import static ecall.ivs.simulation.SimulatedUnit.VOICE;
import static org.assertj.core.api.Assertions.assertThat;

import ecall.ivs.call.CallStatus.State;
import ecall.ivs.incident.Trigger;
import ecall.msd.AdditionalData;
import ecall.msd.Msd;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The three steps of an attempt, and what follows each way that a call can end. */
class GettingThroughTest {
  private final SimulatedUnit unit = new SimulatedUnit();

  @Test
  void eachRefusalLeadsToTheNextStepAtOnce() {
    unit.answers("AT+CECALL=3", "+CME ERROR: 4").crash();
    assertThat(unit.dials()).containsExactly(AUTOMATIC, "AT+CECALL=3", VOICE);
  }

  @Test
  void eachAttemptStartsWithTheMsdAgain() {
    unit.answers("AT+CECALL=3", "ERROR").answers("ATD", "ERROR").crash().forgetCommands();
    unit.module.answers.clear();
    assertThat(unit.pass(Duration.ofSeconds(5)).dials()).containsExactly(AUTOMATIC);
  }

  @Test
  void anEarlierIncidentsMsdIsNeverSentForALaterOne() {
    unit.holdSos().connect().clearDown().forgetCommands().answers("AT+CECALL=3,", "ERROR").crash();
    assertThat(unit.dials()).containsExactly(AUTOMATIC, VOICE);
  }

  @Test
  void aModuleThatIgnoresEcallsGetsAPlainCallAfterTheThird() {
    unit.holdSos().connect().clearDown().forgetCommands().answers("AT+CECALL=3,", "").crash();
    assertThat(unit.seconds(100).dials()).containsExactly(AUTOMATIC, AUTOMATIC, AUTOMATIC, VOICE);
  }

  @Test
  void aGarbledListingIsNoConnection() {
    unit.crash().answers("AT+CLCC", "+CLCC: 1~0,2,0,0|OK").pass(Duration.ofSeconds(1));
    assertThat(unit.state()).isEqualTo(State.DIALLING);
  }

  @Test
  void aLineThatIsTooLongLosesOnlyItsAdditionalData() {
    unit.vehicle.impact = AdditionalData.of("8.1", new byte[90]);
    unit.answers("AT+CECALL=3,1,1", "ERROR").crash().connect();
    assertThat(unit.dials()).containsExactly(AUTOMATIC, AUTOMATIC);
    assertThat(unit.lastMsd().additionalData()).isEmpty();
  }

  @Test
  void aFailureInTheVehiclesSideCostsOnlyTheMsd() {
    unit.vehicle.failure = new IllegalStateException();
    assertThat(unit.crash().dials()).containsExactly("AT+CECALL=3");
  }

  @Test
  void aDialWithoutAnAnswerIsNotRepeatedIfTheCallIsThere() {
    unit.answers("AT+CECALL=3", FakeModule.UNANSWERED).crash().pass(Duration.ofSeconds(6));
    assertThat(unit.connect().dials()).containsExactly(AUTOMATIC);
    assertThat(unit.state()).isEqualTo(State.CONNECTED);
  }

  @Test
  void aDialThatWasLostIsRepeatedAfterALookAtTheLine() {
    unit.answers("AT+CECALL=3", "").crash().module.answers.clear();
    unit.pass(Duration.ofSeconds(6));
    assertThat(unit.commands()).containsSubsequence(AUTOMATIC, "AT+CLCC", AUTOMATIC);
    assertThat(unit.calls()).isOne();
  }

  @Test
  void aCallThatNeverConnectedIsTriedQuicklyThenSlowlyUntilItIsErased() {
    unit.coverage(false).crash().pass(Duration.ofMinutes(2));
    assertThat(unit.calls()).isBetween(19L, 25L);
    unit.forgetCommands().pass(Duration.ofHours(1));
    assertThat(unit.dials()).filteredOn(AUTOMATIC::equals).hasSizeBetween(57, 60);
    assertThat(unit.dials()).containsSubsequence(AUTOMATIC, VOICE, AUTOMATIC, VOICE);
    unit.pass(Duration.ofHours(11).plusMinutes(50)).forgetCommands().pass(Duration.ofMinutes(8));
    assertThat(unit.dials()).isNotEmpty();
    assertThat(unit.storesPersonalData()).isFalse();
    assertThat(unit.forgetCommands().pass(Duration.ofHours(1)).dials()).isEmpty();
  }

  @Test
  void coverageThatReturnsShortensTheWait() {
    unit.coverage(false).crash().pass(Duration.ofMinutes(2).plusSeconds(15)).forgetCommands();
    unit.coverage(true).pass(Duration.ofSeconds(5));
    assertThat(unit.dials()).containsExactly(AUTOMATIC);
  }

  @Test
  void aNormalClearingBeforeTheCallConnectedIsNoClearDown() {
    assertThat(unit.crash().clearDown().pass(Duration.ofSeconds(6)).calls()).isEqualTo(2);
  }

  @Test
  void aTestCallGivesUpAfterTwoMinutes() {
    unit.coverage(false).ask(Trigger.TEST).pass(Duration.ofSeconds(125));
    assertThat(unit.calls()).isGreaterThan(10);
    assertThat(unit.forgetCommands().pass(Duration.ofHours(1)).dials()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"Normal call clearing", "1,16", "16", "\"CC\",16,\"normal clearing\""})
  void aClearDownIsNotRedialled(String cause) {
    unit.crash().connect().end(cause).pass(Duration.ofMinutes(5));
    assertThat(unit.calls()).isOne();
    assertThat(unit.state()).isEqualTo(State.AWAITING_CALL_BACK);
  }

  @ParameterizedTest
  @ValueSource(strings = {"1,41", "Network out of order", FakeNetwork.NO_CIRCUIT})
  void aDropIsRedialledWithTheSameIncident(String cause) {
    unit.crash().connect().end(cause).connect();
    assertThat(unit.msds()).hasSize(2);
    assertThat(unit.lastMsd().timestamp()).isEqualTo(unit.msds().get(0).timestamp());
  }

  @Test
  void anUnknownCauseIsADropOnlyOnce() {
    unit.crash().connect().end("").connect().end("").pass(Duration.ofMinutes(5));
    assertThat(unit.calls()).isEqualTo(2);
  }

  @Test
  void anEndWithoutNoCarrierIsSeenByThePolling() {
    unit.crash()
        .connect()
        .then(() -> unit.world.network.release(FakeNetwork.DROPPED, FakeNetwork.End.DROPPED))
        .seconds(4);
    assertThat(unit.calls()).isEqualTo(2);
  }

  @Test
  void aCallBackWithinTheHourIsAnsweredAndServed() {
    unit.crash().connect().clearDown().pass(Duration.ofMinutes(59)).ring().hears("+CECN: 1");
    assertThat(unit.commands()).contains(ANSWER);
    assertThat(unit.msds()).extracting(Msd::messageId).containsExactly(1, 2);
  }

  @Test
  void aCallBackAfterTheHourIsNotAnswered() {
    unit.crash().connect().clearDown().pass(Duration.ofMinutes(63)).ring();
    assertThat(unit.commands()).doesNotContain(ANSWER);
    assertThat(unit.storesPersonalData()).isFalse();
  }

  @Test
  void aCallBackStartsTheHourAgainAndIsNotRedialled() {
    unit.crash().connect().clearDown().pass(Duration.ofMinutes(50)).ring().drop();
    unit.pass(Duration.ofMinutes(50)).ring();
    assertThat(unit.commands()).filteredOn(ANSWER::equals).hasSize(2);
    assertThat(unit.calls()).isOne();
  }

  @Test
  void noOtherCallIsAnswered() {
    unit.ring().pass(Duration.ofMinutes(1)).ask(Trigger.TEST).connect().clearDown().ring();
    assertThat(unit.commands()).doesNotContain(ANSWER);
  }

  @Test
  void aTriggerWithinTheHourIsANewIncident() {
    unit.crash().connect().requestMsd().clearDown().holdSos().connect();
    assertThat(unit.lastMsd().messageId()).isOne();
    assertThat(unit.lastMsd().automatic()).isFalse();
    assertThat(unit.lastMsd().timestamp()).isGreaterThan(unit.msds().get(0).timestamp());
  }
}
