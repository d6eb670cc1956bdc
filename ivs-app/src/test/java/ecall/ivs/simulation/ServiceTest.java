package ecall.ivs.simulation;

import static ecall.ivs.simulation.SimulatedUnit.ANSWER;
import static ecall.ivs.simulation.SimulatedUnit.AUTOMATIC;
import static ecall.ivs.simulation.SimulatedUnit.HANG_UP;
import static ecall.ivs.simulation.SimulatedUnit.TEST;
import static org.assertj.core.api.Assertions.assertThat;

import ecall.ivs.call.Destinations;
import ecall.ivs.call.IncidentEvent;
import ecall.ivs.call.Step;
import ecall.ivs.incident.CallSettings;
import ecall.ivs.incident.Mode;
import ecall.ivs.incident.Trigger;
import ecall.ivs.simulation.FakeModule.Quirk;
import ecall.msd.Msd;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A private service, which may delay the 112 eCall and can never prevent it. */
class ServiceTest {
  private static final String SERVICE = "ATD" + FakeNetwork.SERVICE + ";";
  private static final Destinations CENTRE =
      new Destinations(
          null, new Destinations.Service(FakeNetwork.SERVICE, Duration.ofSeconds(20), "+15550100"));

  private final SimulatedUnit unit =
      new SimulatedUnit(CallSettings.defaults(Mode.LIVE), "3gpp", CENTRE);

  private List<Msd> msdsAtBackend() {
    return unit.world.events.stream()
        .filter(event -> event.step() instanceof Step.MsdSent)
        .map(event -> Msd.decode(((Step.MsdSent) event.step()).octets()))
        .toList();
  }

  private void assertFellBack(String reason) {
    assertThat(unit.steps()).contains("fell-back: " + reason);
    assertThat(unit.dials()).endsWith(AUTOMATIC);
    assertThat(unit.connect().lastMsd().messageId()).isOne();
  }

  @Test
  void theCentreGetsTheCallAndItsBackendAnMsdEveryThirtySeconds() {
    unit.crash().connect().seconds(60).clearDown().pass(Duration.ofMinutes(5));
    assertThat(unit.dials()).containsExactly(SERVICE);
    assertThat(unit.steps())
        .containsSubsequence(
            "dialled: automatic, service, attempt 1", "connected", "ended: cleared-down, cause 16");
    assertThat(msdsAtBackend()).extracting(Msd::messageId).containsExactly(1, 2, 3);
    assertThat(unit.world.events).extracting(IncidentEvent::callerId).containsOnly("+15550100");
    assertThat(unit.ring().commands()).contains(ANSWER);
  }

  @Test
  void aLateMsdRequestOfAnEarlierCallIsNotTheCentreAnswering() {
    unit.crash().hears("+CECN: 1").seconds(20);
    assertFellBack("not-answered");
  }

  @Test
  void aLateClearDownOfAnEarlierCallDoesNotHangUpOnTheCentre() {
    var unit = new SimulatedUnit(CallSettings.defaults(Mode.LIVE), "telit", CENTRE);
    assertThat(unit.crash().connect().seconds(16).hears("#ECALLEV: 2,1").inCall()).isTrue();
    assertThat(unit.steps()).last().isEqualTo("connected");
  }

  @Test
  void aRingRightAfterADropDoesNotMakeAnEarlierCauseCount() {
    unit.ask("5550103").connect().clearDown().crash().connect().seconds(20);
    unit.world.network.causeLagMs = 1_200;
    unit.world.network.end(FakeNetwork.DROPPED, FakeNetwork.End.DROPPED);
    unit.pass(Duration.ofMillis(700)).then(() -> unit.world.network.ring(false)).seconds(40);
    assertFellBack("dropped");
  }

  @Test
  void withoutTheFleetLinkTheEcallGoesAtOnce() {
    unit.vehicle.fleetOnline = false;
    assertThat(unit.crash().dials()).hasSize(1);
    assertFellBack("link-down");
  }

  @Test
  void soItDoesWithoutASim() {
    assertThat(unit.answers("AT+CPIN?", "+CME ERROR: 10").seconds(20).crash().dials()).hasSize(1);
    assertFellBack("no-sim");
  }

  @Test
  void orWhereTheCentresNumberIsAnEmergencyNumber() {
    unit.world.emergencyNumbers.add(FakeNetwork.SERVICE);
    assertThat(unit.crash().dials()).hasSize(1);
    assertFellBack("dial-failed");
  }

  @Test
  void aBusyCentreIsLeft() {
    unit.crash().end(FakeNetwork.BUSY);
    assertFellBack("dial-failed");
  }

  @Test
  void aCentreThatDoesNotAnswerIsLeftInTime() {
    assertThat(unit.crash().seconds(18).dials()).containsExactly(SERVICE);
    assertThat(unit.pass(Duration.ofMillis(1_100)).commands()).contains(HANG_UP);
    assertFellBack("not-answered");
  }

  @Test
  void theTimeCountsFromTheTriggerThoughTheModuleWasAway() {
    unit.then(() -> unit.world.setPlugged(false)).crash().seconds(20);
    assertThat(unit.then(() -> unit.world.setPlugged(true)).dials()).hasSize(1);
    assertFellBack("not-answered");
  }

  @Test
  void silenceIsNoAnswerWhereTheModuleListsNothing() {
    var unit =
        new SimulatedUnit(
            CallSettings.defaults(Mode.LIVE), "3gpp", Episode.service(Duration.ofSeconds(60)));
    unit.module.quirks.add(Quirk.LISTS_NOTHING);
    assertThat(unit.crash().seconds(60).dials()).containsExactly(SERVICE, AUTOMATIC);
    assertThat(unit.steps()).filteredOn(step -> step.startsWith("msd-sent")).hasSize(3);
  }

  @Test
  void anAnnouncementIsFollowedByTheEcall() {
    unit.crash().connect().seconds(13).clearDown();
    assertFellBack("cleared-early");
  }

  @ParameterizedTest
  @ValueSource(strings = {FakeNetwork.DROPPED, FakeNetwork.UNSPECIFIED})
  void soIsADropOrAnUnknownCause(String cause) {
    unit.crash().connect().seconds(40).end(cause);
    assertFellBack("dropped");
  }

  @Test
  void soIsAnHourOnHold() {
    unit.crash().connect().pass(Duration.ofHours(1));
    assertFellBack("t2-expired");
  }

  @Test
  void holdingSosIsTheWayOutOfAVoicemailBox() {
    unit.crash().connect().seconds(40).holdSos();
    assertThat(unit.dials()).hasSize(2);
    assertFellBack("sos-held");
  }

  @Test
  void soIsAskingForSos() {
    unit.crash().connect().ask(Trigger.SOS);
    assertThat(unit.receipts).containsExactly("taken");
    assertFellBack("sos-held");
  }

  @Test
  void afterARestartACallThatIsUpGoesOn() {
    unit.crash().connect().kill().boot().seconds(30).clearDown().seconds(30);
    assertThat(unit.dials()).containsExactly(SERVICE);
    assertThat(msdsAtBackend()).hasSize(2);
  }

  @Test
  void soDoesOneThatWasAnsweredMeanwhile() {
    unit.crash().kill().connect().boot().seconds(30);
    assertThat(unit.steps()).contains("connected");
    assertThat(unit.dials()).containsExactly(SERVICE);
  }

  @Test
  void oneThatIsNotUpIsFollowedByTheEcallWhateverItsCause() {
    unit.crash().connect().seconds(20).kill().clearDown().boot();
    assertFellBack("restarted");
  }

  @Test
  void thatEcallHasTheFirstMsdIdAndIsTriedUntilItConnects() {
    unit.crash().connect().seconds(20).kill().clearDown().coverage(false).boot();
    unit.pass(Duration.ofMinutes(5)).coverage(true).seconds(5).connect().seconds(5);
    assertThat(unit.lastMsd().messageId()).isEqualTo(1);
  }

  @Test
  void alsoIfItWasStillRinging() {
    unit.crash().cutPower().boot();
    assertFellBack("restarted");
  }

  @Test
  void oneThatAGapInTheListingsHidesDoesNotPassForTheEcall() {
    unit.crash().kill().connect().module.unlistedUntilMs = unit.world.time.nowMs() + 500;
    assertThat(unit.boot().seconds(10).world.network.call.type).isEqualTo(3);
  }

  @Test
  void aCrashDuringTheCallReachesTheBackendAtOnce() {
    unit.holdSos().connect().crash();
    assertThat(msdsAtBackend()).extracting(Msd::automatic).containsExactly(false, true);
    assertThat(unit.seconds(20).clearDown().seconds(30).dials()).containsExactly(SERVICE);
  }

  @Test
  void oneThatCannotReachItGetsItsOwnCall() {
    unit.holdSos().connect().vehicle.fleetOnline = false;
    assertThat(unit.crash().seconds(20).clearDown().dials()).containsExactly(SERVICE, AUTOMATIC);
  }

  @Test
  void aFurtherTriggerDoesNotTryTheServiceAgain() {
    unit.crash().end(FakeNetwork.BUSY).end(FakeNetwork.BUSY).holdSos();
    assertThat(unit.dials()).containsExactly(SERVICE, AUTOMATIC, AUTOMATIC);
  }

  @Test
  void inTestModeATestEcallStandsInFor112() {
    var unit = new SimulatedUnit(CallSettings.defaults(Mode.TEST), "3gpp", CENTRE);
    assertThat(unit.crash().end(FakeNetwork.BUSY).dials()).containsExactly(SERVICE, TEST);
  }

  @Test
  void aTestCallOnRequestNeverGoesToTheService() {
    assertThat(unit.ask(Trigger.TEST).dials()).containsExactly(TEST);
  }
}
