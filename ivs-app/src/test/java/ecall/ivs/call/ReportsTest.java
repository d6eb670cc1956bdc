package ecall.ivs.call;

import static ecall.ivs.call.ScriptedUnit.ACTIVE;
import static ecall.ivs.call.ScriptedUnit.DIALLING;
import static org.assertj.core.api.Assertions.assertThat;

import ecall.ivs.call.CallStatus.State;
import ecall.ivs.incident.CallSettings;
import ecall.ivs.incident.Mode;
import ecall.ivs.incident.Stage;
import ecall.ivs.incident.Trigger;
import ecall.ivs.line.Listing;
import ecall.ivs.line.Phone.Events;
import ecall.ivs.line.Phone.Reply;
import ecall.ivs.time.Dates;
import ecall.ivs.time.Utc;
import java.time.Duration;
import org.junit.jupiter.api.Test;

/** What each event stores, reports to the fleet, and tells those who asked for a call. */
class ReportsTest {
  private static final Duration HOUR = Duration.ofHours(1);
  private static final Destinations SERVICE =
      new Destinations(null, new Destinations.Service("5550199", Duration.ofSeconds(20), ""));
  private static final Listing TO_SERVICE =
      new Listing(Listing.State.ACTIVE, false, "5550199", false, null);

  private final ScriptedUnit unit = new ScriptedUnit();

  private static ScriptedUnit asks(ScriptedUnit unit, Trigger trigger) {
    return unit.tell((controller, now) -> controller.request(trigger, unit, now));
  }

  private ScriptedUnit types(String number) {
    var request = new PlainCallRequest(number, number.equals("112"), unit);
    return unit.tell((controller, now) -> controller.request(request, now));
  }

  private static ScriptedUnit hangsUp(ScriptedUnit unit) {
    return unit.tell((controller, now) -> controller.hangUp(unit, now));
  }

  private static ScriptedUnit takesUp(ScriptedUnit unit, Memory memory) {
    return unit.tell((controller, now) -> controller.takeUp(memory, now));
  }

  @Test
  void onlyAChangeOrACheckpointIsStored() {
    assertThat(unit.tell(Controller::checkpoint).stored).isNull();
    assertThat(unit.crash().connects().polls(ACTIVE).stored).isNull();
    assertThat(unit.tell(Controller::checkpoint).stored).isNotNull();
    assertThat(unit.tell(Controller::crashCleared).stored.incidents().crashLatched()).isFalse();
    assertThat(unit.after(Duration.ofSeconds(59)).stored).isNull();
    assertThat(unit.after(Duration.ofSeconds(1)).stored).isNotNull();
  }

  @Test
  void aBetterDateIsStoredAtOnce() {
    unit.crash().connects().today = new Dates(new Utc(1_797_811_200_000L, Utc.Source.GNSS), null);
    assertThat(unit.tell(Controller::tick).stored.incidents().current().dates().gnss()).isNotNull();
    assertThat(unit.tell(Controller::tick).stored).isNull();
  }

  @Test
  void aTriggerWithoutAModuleIsStoredWithItsPlace() {
    assertThat(unit.hears(Events::moduleLost).crash().stored.incidents().current().lastMsd())
        .isNotNull();
  }

  @Test
  void anIncidentThatIsTakenUpIsReportedAndStoredAnew() {
    ScriptedUnit next = takesUp(new ScriptedUnit(), unit.crash().connects().stored);
    assertThat(next.steps).containsExactly("resumed");
    assertThat(next.asked).containsExactly("forget", "survey");
    assertThat(next.stored.incidentRecord().steps()).hasSize(5);
  }

  @Test
  void aStoredCrashThatWaitedMakesANewSosAutomatic() {
    Memory memory = unit.sos().connects().crash().stored;
    ScriptedUnit next = new ScriptedUnit().lists(ACTIVE).lists(ACTIVE).sos();
    assertThat(takesUp(next, memory).stored.incidents().waiting().trigger())
        .isEqualTo(Trigger.CRASH);
  }

  @Test
  void aCrashIsReportedOnceInACallThatMayCarryItAndOnlyAsItsOwnIncidentAfterOne() {
    assertThat(unit.sos().crash().steps).containsExactly("triggered: crash, in live mode");
    assertThat(unit.tell(Controller::crashSet).steps).isEmpty();
    ScriptedUnit ending = new ScriptedUnit().sos().connects().losesCall().gives(16);
    assertThat(ending.crash().steps)
        .containsExactly("ended: cleared-down, cause 16", "triggered: crash, in live mode");
  }

  @Test
  void anOwedIncidentThatIsReplacedIsReportedAsOutranked() {
    assertThat(unit.sos().replies(Reply.NOT_NOW).crash().steps)
        .startsWith("ended: outranked", "triggered: crash, in live mode");
  }

  @Test
  void aCrashThatIsToldInTheManualAttemptsCallJoinsThatIncident() {
    long id = unit.sos().stored.incidents().current().id();
    unit.crash().connects().hears(Events::msdRequested).takesUpdate(Reply.TAKEN);
    assertThat(unit.stored.incidents().current().id()).isEqualTo(id);
    assertThat(unit.stored.incidents().current().trigger()).isEqualTo(Trigger.CRASH);
  }

  @Test
  void anSosTakesOverTheCallOfAnIncidentThatWasErasedMeanwhile() {
    unit.crash()
        .replies(Reply.NOT_NOW)
        .after(Duration.ofHours(13).minusSeconds(5))
        .lists(Listing.NONE);
    unit.replies(Reply.NOT_SUPPORTED);
    asks(unit, Trigger.SOS).replies(Reply.TAKEN).after(Duration.ofSeconds(5)).lists(ACTIVE);
    assertThat(unit.steps).containsExactly("triggered: sos, in live mode", "connected");
    assertThat(unit.stored.incidents().current().progress().stage()).isEqualTo(Stage.IN_CALL);
  }

  @Test
  void t2IsReportedWithWhetherTheCallHadConnected() {
    assertThat(unit.crash().connects().after(HOUR).steps).containsExactly("ended: t2-expired");
    assertThat(new ScriptedUnit().crash().after(HOUR).steps)
        .containsExactly("ended: not-connected");
  }

  @Test
  void aPlainCallThatHasBecomeTheIncidentsHasItsT2AndCarriesALaterCrash() {
    unit.sos().replies(Reply.NOT_NOW);
    types("112").connects().hears(Events::msdRequested).takesUpdate(Reply.TAKEN);
    unit.crash().hears(Events::msdRequested).takesUpdate(Reply.TAKEN);
    assertThat(unit.stored.incidents().waiting()).isNull();
    assertThat(unit.after(HOUR).steps).containsExactly("ended: t2-expired");
  }

  @Test
  void onlyAnEmergencyCallThatFailsLooksForAnotherNetwork() {
    assertThat(types("112").replies(Reply.NOT_NOW).asked).contains("look for a network");
    assertThat(types("5550103").replies(Reply.NOT_SENT).asked).doesNotContain("look for a network");
    assertThat(types("112").connects().endsWith(41).asked).doesNotContain("look for a network");
    assertThat(unit.receipts)
        .containsExactly(
            "the call did not get through", "the module did not answer the dial", "taken");
  }

  @Test
  void anSosThatACallCoversIsToldSo() {
    types("112").replies(Reply.TAKEN);
    asks(unit, Trigger.SOS).lists(DIALLING).polls(ACTIVE);
    assertThat(unit.receipts).containsExactly("taken", "taken");
    ScriptedUnit own = new ScriptedUnit().crash().replies(Reply.TAKEN);
    assertThat(asks(own, Trigger.SOS).lists(DIALLING).polls(ACTIVE).receipts)
        .containsExactly("taken");
  }

  @Test
  void aPlainCallThatWaitsForTheLineIsToldWhatTookItsPlace() {
    unit.hears(Events::ringing);
    types("5550103").hears(Events::moduleLost).hears((events, ms) -> events.moduleReady(false, ms));
    types("5550103").lists(ACTIVE).endsWith(16);
    types("5550103").crash();
    assertThat(unit.receipts)
        .containsExactly(
            "the module was lost", "an emergency call is going on", "an emergency call went first");
  }

  @Test
  void aTestThatIsStillBeingTriedGivesWayToAnyOtherRequest() {
    asks(unit, Trigger.TEST).replies(Reply.NOT_NOW);
    assertThat(asks(unit, Trigger.TEST).steps).startsWith("ended: outranked");
    unit.replies(Reply.NOT_NOW);
    assertThat(types("5550103").steps).containsExactly("ended: outranked");
  }

  @Test
  void inTestModeHangingUpEndsWhatIsOwedOrCancellable() {
    CallSettings usual = CallSettings.defaults(Mode.TEST);
    var settings =
        new CallSettings(
            Mode.TEST,
            Duration.ofSeconds(5),
            usual.retryInterval(),
            usual.retryWindow(),
            usual.slowRetryInterval(),
            usual.redialWindow(),
            usual.t2(),
            usual.t9(),
            usual.eraseAfter());
    var unit = new ScriptedUnit(settings, Destinations.NONE, false);
    assertThat(hangsUp(unit.sos()).steps)
        .containsExactly("triggered: sos, in test mode", "ended: cancelled");
    assertThat(unit.controller.state()).isEqualTo(State.IDLE);
    assertThat(unit.sos().tell(Controller::sosPressed).stored.incidents().waiting()).isNull();
    assertThat(hangsUp(unit.crash().replies(Reply.NOT_NOW)).steps)
        .containsExactly("ended: cancelled");
    assertThat(unit.receipts).containsExactly("taken", "taken");
  }

  @Test
  void theServicesCallIsConfirmedAndItsEndReported() {
    var unit = new ScriptedUnit(CallSettings.defaults(Mode.LIVE), SERVICE, false);
    assertThat(asks(unit, Trigger.SOS).replies(Reply.TAKEN).receipts).containsExactly("taken");
    assertThat(unit.after(Duration.ofSeconds(20)).steps)
        .containsExactly("ended: not-connected", "fell-back: not-answered");
  }

  @Test
  void aServiceCallWhoseIncidentIsErasedGoesOnUntilTheNextTrigger() {
    var unit = new ScriptedUnit(CallSettings.defaults(Mode.LIVE), SERVICE, false);
    unit.today = new Dates(new Utc(1_797_811_200_000L, Utc.Source.GNSS), null);
    unit.crash().replies(Reply.TAKEN).lists(TO_SERVICE);
    unit.today = new Dates(new Utc(1_897_811_200_000L, Utc.Source.GNSS), null);
    assertThat(unit.tell(Controller::tick).asked).isEmpty();
    assertThat(unit.stored.incidents().current()).isNull();
    assertThat(unit.crash().asked).contains("hang up");
  }

  @Test
  void aDropThatGnssShowsToBeOlderThanT9IsGivenUp() {
    unit.today = new Dates(new Utc(1_797_811_200_000L, Utc.Source.GNSS), null);
    ScriptedUnit next = new ScriptedUnit().hears(Events::moduleLost);
    takesUp(next, unit.crash().connects().endsWith(41).stored).today =
        new Dates(new Utc(1_797_811_200_000L + 2 * HOUR.toMillis(), Utc.Source.GNSS), null);
    assertThat(next.tell(Controller::tick).steps).containsExactly("ended: gave-up");
  }
}
