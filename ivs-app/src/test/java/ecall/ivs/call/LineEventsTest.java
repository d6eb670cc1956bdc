package ecall.ivs.call;

import static ecall.ivs.call.ScriptedUnit.ACTIVE;
import static ecall.ivs.call.ScriptedUnit.DIALLING;
import static org.assertj.core.api.Assertions.assertThat;

import ecall.ivs.call.CallStatus.State;
import ecall.ivs.incident.CallSettings;
import ecall.ivs.incident.Mode;
import ecall.ivs.incident.Stage;
import ecall.ivs.incident.Trigger;
import ecall.ivs.line.CallType;
import ecall.ivs.line.Listing;
import ecall.ivs.line.Phone.Events;
import ecall.ivs.line.Phone.Reply;
import ecall.ivs.line.Transfer;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * What the controller asks of the module in the very event that calls for it, and in which order.
 */
class LineEventsTest {
  private static final Listing RING = new Listing(Listing.State.RINGING, true, "", false, null);

  private final ScriptedUnit unit = new ScriptedUnit();

  private static ScriptedUnit preloading() {
    return new ScriptedUnit(CallSettings.defaults(Mode.LIVE), Destinations.NONE, true);
  }

  private static ScriptedUnit transfers(ScriptedUnit unit, Transfer result) {
    return unit.hears((events, ms) -> events.transferred(result, ms));
  }

  @Test
  void aDialGoesAheadOfAPollThatIsDue() {
    unit.now = unit.now.plus(Duration.ofSeconds(10));
    assertThat(unit.sos().asked).containsExactly("forget", "dial MANUAL");
  }

  @Test
  void eachRefusalIsFollowedByTheNextStepAndOnlyTheLastEndsTheAttempt() {
    assertThat(unit.crash().steps).endsWith("dialled: automatic, ecall-with-msd, attempt 1");
    assertThat(unit.replies(Reply.NOT_SUPPORTED).steps)
        .containsExactly("dialled: automatic, ecall, attempt 1");
    assertThat(unit.replies(Reply.NOT_SUPPORTED).steps)
        .containsExactly("dialled: automatic, voice, attempt 1");
    assertThat(unit.replies(Reply.NOT_SUPPORTED).steps).containsExactly("ended: not-connected");
    assertThat(unit.asked).containsExactly("forget", "look for a network");
  }

  @Test
  void anEcallWithoutAnMsdUsesUpTheFirstId() {
    unit.crash().replies(Reply.NOT_SUPPORTED).connects();
    assertThat(unit.hears(Events::msdRequested).asked).containsExactly("update AUTOMATIC 2");
  }

  @Test
  void aDialThatMayHaveLeftItsMsdRulesOutTheNextIncidentsBareEcall() {
    unit.sos().replies(Reply.NOT_NOW).crash();
    assertThat(unit.replies(Reply.NOT_SUPPORTED).asked).endsWith("dial 112");
  }

  @Test
  void aModuleThatKeepsItsMsdIsNotedInTheJournalBeforeItHasAnswered() {
    Memory stored = preloading().sos().stored;
    assertThat(stored.msdHeldFor()).isEqualTo(stored.incidents().current().id());
    assertThat(unit.sos().stored.msdHeldFor()).isZero();
  }

  @Test
  void anUpdateThatTheModuleMayHaveTakenRulesOutTheNextIncidentsBareEcall() {
    unit.sos().replies(Reply.NOT_SUPPORTED).connects().hears(Events::msdRequested);
    unit.takesUpdate(Reply.NOT_NOW).polls(ACTIVE).polls(ACTIVE).endsWith(16).polls(Listing.NONE);
    assertThat(unit.crash().asked).endsWith("dial AUTOMATIC");
    assertThat(unit.replies(Reply.NOT_SUPPORTED).asked).endsWith("dial 112");
  }

  @Test
  void aHangUpThatASilentModuleMayHaveMissedIsRepeatedBeforeADialGoesOverTheCall() {
    var ordinary = new Listing(Listing.State.ACTIVE, false, "5550103", false, null);
    unit.lists(ordinary).lists(ordinary);
    assertThat(unit.crash().asked).containsExactly("hang up");
    assertThat(unit.after(Duration.ofSeconds(4)).lists(ordinary).asked).isEmpty();
    assertThat(unit.after(Duration.ofMillis(200)).asked).containsExactly("hang up");
    assertThat(unit.lists(Listing.NONE).asked).endsWith("dial AUTOMATIC");
  }

  @Test
  void aNewRingDoesNotPassForACallBackThatWasNeverListed() {
    unit.crash().connects().endsWith(16).lists(RING).replies(Reply.TAKEN);
    unit.hears(Events::msdRequested).takesUpdate(Reply.TAKEN).sos();
    unit.lists(Listing.NONE).polls(RING).polls(RING);
    assertThat(unit.after(Duration.ofSeconds(2)).lists(RING).asked).contains("cause");
  }

  @Test
  void aTestCallFromBeforeTheJournalWasReadDoesNotPassForTheStoredCall() {
    Memory inCallWithCrashWaiting = new ScriptedUnit().sos().connects().crash().stored;
    unit.tell((controller, now) -> controller.request(Trigger.TEST, unit, now)).connects();
    unit.tell((controller, now) -> controller.takeUp(inCallWithCrashWaiting, now));
    assertThat(unit.asked).endsWith("hang up");
    assertThat(unit.lists(Listing.NONE).asked).endsWith("dial AUTOMATIC");
  }

  @Test
  void aRingWaitsForACauseThatHasBeenAskedForAgain() {
    unit.crash().connects().losesCall().gives(16).after(Duration.ofMillis(1_500));
    assertThat(unit.hears(Events::ringing).steps).isEmpty();
    assertThat(unit.gives(41).steps).contains("ended: dropped, cause 41");
  }

  @Test
  void aTestCallOfTheLastRunDoesNotPassForTheStoredCall() {
    Memory inCall = new ScriptedUnit().crash().connects().stored;
    var testCall = new Listing(Listing.State.ACTIVE, false, "+4930999", false, CallType.TEST);
    unit.tell((controller, now) -> controller.takeUp(inCall, now)).lists(testCall);
    assertThat(unit.crash().lists(testCall).asked).endsWith("hang up");
  }

  @Test
  void aCallThatIsOnlyAlertingAfterNoCarrierMayBeANewOneAndCoversNoTrigger() {
    Listing alerting = ScriptedUnit.listing(Listing.State.ALERTING);
    unit.sos().replies(Reply.TAKEN).lists(alerting).hears(Events::msdRequested);
    unit.hears(Events::carrierLost).takesUpdate(Reply.TAKEN).lists(alerting);
    unit.sos().polls(alerting).polls(alerting).losesCall().lists(Listing.NONE);
    assertThat(unit.asked).endsWith("dial MANUAL");
  }

  @Test
  void aRetryLooksAtTheLineFirstAndComesAtOnceWhenTheModuleIsBack() {
    unit.crash().replies(Reply.NOT_NOW).polls(Listing.NONE);
    assertThat(unit.after(Duration.ofSeconds(5)).asked).containsExactly("survey");
    assertThat(unit.lists(Listing.NONE).asked).endsWith("dial AUTOMATIC");
    unit.replies(Reply.NOT_NOW)
        .hears(Events::moduleLost)
        .hears((events, ms) -> events.moduleReady(true, ms));
    assertThat(unit.lists(Listing.NONE).asked).endsWith("dial AUTOMATIC");
  }

  @Test
  void aRingIsAnsweredInTheEventThatBringsIt() {
    assertThat(unit.crash().replies(Reply.NOT_NOW).hears(Events::ringing).asked).endsWith("answer");
  }

  @Test
  void aRingDuringACallBringsAListingAndThenOnlyOneReadingOfTheCause() {
    assertThat(unit.crash().connects().hears(Events::ringing).asked).containsExactly("survey");
    assertThat(unit.lists(RING).hears(Events::carrierLost).lists(RING).asked)
        .containsExactly("cause");
    assertThat(unit.gives(16).lists(RING).asked).endsWith("answer");
  }

  @Test
  void aCallThatAPollFindsIsSurveyedForItsType() {
    assertThat(unit.lists(ACTIVE).asked).containsExactly("survey");
    assertThat(unit.lists(ACTIVE.withType(CallType.MANUAL)).steps)
        .containsExactly("triggered: sos, in live mode", "connected");
    assertThat(unit.stored.msdHeldFor()).isEqualTo(unit.stored.incidents().current().id());
  }

  @Test
  void aPlainEmergencyCallThatIsUpAfterAFailedDialIsTheIncidentsOwn() {
    unit.crash().replies(Reply.NOT_NOW).lists(ACTIVE).lists(ACTIVE);
    assertThat(unit.stored.incidents().current().progress().stage()).isEqualTo(Stage.IN_CALL);
  }

  @Test
  void butNeverATestCalls() {
    unit.tell((controller, now) -> controller.request(Trigger.TEST, unit, now))
        .replies(Reply.NOT_NOW);
    assertThat(unit.asked).doesNotContain("look for a network");
    assertThat(unit.lists(ACTIVE).lists(ACTIVE).steps).containsExactly("ended: outranked");
  }

  @Test
  void aRequestAfterASilentDialShowsThatItWentOut() {
    unit.crash().replies(Reply.SILENCE).hears(Events::msdRequested);
    assertThat(unit.controller.state()).isEqualTo(State.CONNECTED);
    assertThat(unit.asked).containsExactly("update AUTOMATIC 2");
  }

  @Test
  void noCarrierAfterASilentDialIsFollowedByItsCause() {
    assertThat(unit.crash().replies(Reply.SILENCE).losesCall().asked).containsExactly("cause");
  }

  @ParameterizedTest
  @EnumSource
  void onlyAnAcknowledgementShowsAConnection(Transfer result) {
    ScriptedUnit unit =
        transfers(preloading().crash().replies(Reply.TAKEN).lists(DIALLING), result);
    assertThat(unit.controller.state() == State.CONNECTED)
        .isEqualTo(result == Transfer.RECEIVED || result == Transfer.ACCEPTED);
  }

  @Test
  void soDoesARequestToClearDown() {
    unit.crash().replies(Reply.TAKEN).hears(Events::clearDownRequested);
    assertThat(unit.steps).containsExactly("connected", "ended: cleared-down");
    assertThat(unit.asked).containsExactly("forget", "hang up");
  }

  @Test
  void aListingThatFailsDoesNotEndACallThatWasListedBefore() {
    unit.crash().connects().hears(Events::carrierLost).lists(Listing.UNKNOWN);
    assertThat(unit.asked).isEmpty();
    assertThat(unit.controller.deadline()).isEqualTo(unit.now.plus(Duration.ofMillis(400)));
    assertThat(unit.after(Duration.ofSeconds(30)).lists(Listing.UNKNOWN).asked)
        .containsExactly("cause");
  }

  @Test
  void aQueuedUpdateIsTakenBackWhileTheCallIsNotListedAndSentWhenItIs() {
    unit.updateIsWritten = false;
    assertThat(unit.crash().connects().hears(Events::msdRequested).polls(Listing.NONE).asked)
        .containsExactly("withdraw");
    assertThat(unit.polls(ACTIVE).asked).containsExactly("update AUTOMATIC 2");
  }

  @Test
  void soIsOneThatTheModuleLostOrRefusedMeanwhile() {
    unit.crash().connects().hears(Events::msdRequested).hears(Events::moduleLost);
    unit.hears((events, ms) -> events.moduleReady(false, ms));
    assertThat(unit.lists(ACTIVE).asked).containsExactly("update AUTOMATIC 2");
    unit.hears(Events::carrierLost).takesUpdate(Reply.NOT_NOW);
    assertThat(unit.lists(ACTIVE).asked).containsExactly("update AUTOMATIC 2");
  }

  @Test
  void aCallThatIsListedAsNewAfterAnEndIsHungUpOnlyIfAnUpdateCanHaveStartedIt() {
    assertThat(unit.crash().connects().hears(Events::carrierLost).lists(DIALLING).asked).isEmpty();
    unit.polls(ACTIVE).hears(Events::msdRequested).hears(Events::carrierLost);
    assertThat(unit.lists(DIALLING).asked).containsExactly("cause");
    assertThat(unit.gives(16).asked).containsExactly("forget", "hang up");
  }

  @Test
  void aCallThatIsOverNeedsNoHangUpForACrash() {
    unit.tell((controller, now) -> controller.request(Trigger.TEST, unit, now))
        .connects()
        .losesCall();
    assertThat(unit.crash().asked).doesNotContain("hang up");
  }

  @Test
  void aModuleThatStaysAwayEndsTheCallInTheTickThatIsDue() {
    unit.crash().connects().hears(Events::moduleLost);
    assertThat(unit.controller.deadline()).isEqualTo(unit.now.plus(Duration.ofSeconds(30)));
    assertThat(unit.after(Duration.ofSeconds(30)).steps).containsExactly("ended: dropped");
  }

  @Test
  void aSetUpWithoutACauseLeavesTheClearingOfTheOneBefore() {
    unit.crash().replies(Reply.TAKEN).losesCall().gives(16);
    unit.after(Duration.ofSeconds(5)).lists(Listing.NONE).replies(Reply.NOT_NOW);
    unit.after(Duration.ofSeconds(5)).lists(Listing.NONE).connects();
    assertThat(unit.endsWith(16).steps).containsExactly("ended: dropped, cause 16");
  }

  @Test
  void aLoadThatIsQueuedAtAPullIsTakenBack() {
    ScriptedUnit unit = transfers(preloading().crash().connects(), Transfer.ACCEPTED);
    assertThat(unit.asked).containsExactly("update AUTOMATIC 2");
    unit.updateIsWritten = false;
    assertThat(unit.hears(Events::msdRequested).asked).containsExactly("withdraw");
  }

  @Test
  void aTransferWhosePullWasMissedUsesUpTheLoadedId() {
    ScriptedUnit unit =
        transfers(preloading().crash().connects(), Transfer.ACCEPTED).takesUpdate(Reply.TAKEN);
    assertThat(transfers(unit, Transfer.RECEIVED).steps).contains("msd-sent: 37 octets");
    assertThat(transfers(unit, Transfer.ACCEPTED).asked).containsExactly("update AUTOMATIC 3");
  }

  @ParameterizedTest
  @EnumSource(names = {"RECEIVED", "ACCEPTED", "TIMED_OUT"})
  void aPulledMsdTellsOfACrashOnlyIfItArrives(Transfer result) {
    ScriptedUnit unit =
        transfers(preloading().sos().connects(), Transfer.ACCEPTED).takesUpdate(Reply.TAKEN);
    unit.crash().takesUpdate(Reply.TAKEN).hears(Events::msdRequested).hears(Events::msdRequested);
    assertThat(transfers(unit, result).stored.incidents().waiting() == null)
        .isEqualTo(result != Transfer.TIMED_OUT);
  }
}
