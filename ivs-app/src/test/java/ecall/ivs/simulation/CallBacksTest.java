package ecall.ivs.simulation;

import static ecall.ivs.simulation.SimulatedUnit.ANSWER;
import static ecall.ivs.simulation.SimulatedUnit.AUTOMATIC;
import static ecall.ivs.simulation.SimulatedUnit.HANG_UP;
import static ecall.ivs.simulation.SimulatedUnit.MANUAL;
import static ecall.ivs.simulation.SimulatedUnit.TEST;
import static org.assertj.core.api.Assertions.assertThat;

import ecall.ivs.incident.Trigger;
import ecall.ivs.simulation.FakeNetwork.End;
import ecall.msd.Msd;
import java.time.Duration;
import org.junit.jupiter.api.Test;

/** Incoming calls, which may be the PSAP's or anyone's. */
class CallBacksTest {
  private final SimulatedUnit unit = new SimulatedUnit();

  @Test
  void aBusyPsapThatCallsBackAndAsksForAnMsdSettlesTheIncident() {
    unit.crash().end(FakeNetwork.BUSY).ring().requestMsd().clearDown().seconds(60);
    assertThat(unit.calls()).isOne();
    assertThat(unit.steps())
        .endsWith("called-back", "msd-sent: 38 octets", "ended: cleared-down, cause 16");
  }

  @Test
  void ifThatCallBackDropsItIsRedialled() {
    assertThat(unit.crash().end(FakeNetwork.BUSY).ring().requestMsd().drop().calls()).isEqualTo(2);
  }

  @Test
  void aCallerWhoAsksForNoMsdSettlesNothing() {
    unit.coverage(false).holdSos().seconds(130).coverage(true).ring();
    assertThat(unit.commands()).contains(ANSWER);
    assertThat(unit.forgetCommands().seconds(60).dials()).isEmpty();
    assertThat(unit.clearDown().dials()).containsExactly(MANUAL);
  }

  @Test
  void aCrashThatIsOwedWaitsForThirtySecondsAtMost() {
    unit.crash().end(FakeNetwork.BUSY).ring().forgetCommands();
    assertThat(unit.seconds(27).dials()).isEmpty();
    assertThat(unit.seconds(2).commands()).containsSubsequence(HANG_UP, AUTOMATIC);
  }

  @Test
  void soDoesANewOne() {
    unit.holdSos().connect().clearDown().ring().seconds(100).crash().forgetCommands();
    assertThat(unit.seconds(27).dials()).isEmpty();
    assertThat(unit.seconds(2).commands()).containsSubsequence(HANG_UP, AUTOMATIC);
  }

  @Test
  void onceTheCallerHasAskedACrashKeepsTheCallAndGoesIntoItsNextMsd() {
    unit.holdSos().connect().clearDown().ring().requestMsd().crash().seconds(60).requestMsd();
    assertThat(unit.lastMsd().automatic()).isTrue();
    assertThat(unit.commands()).doesNotContain(HANG_UP);
    assertThat(unit.forgetCommands().drop().dials()).containsExactly(AUTOMATIC);
  }

  @Test
  void theButtonIsCoveredOnlyByACallerWhoHasAsked() {
    unit.crash().connect().clearDown().ring().requestMsd().holdSos().clearDown();
    assertThat(unit.calls()).isOne();
    assertThat(unit.ring().holdSos().clearDown().dials()).endsWith(MANUAL);
  }

  @Test
  void callersCannotKeepAnAttemptOffTheLine() {
    unit.crash().end(FakeNetwork.BUSY).ring().forgetCommands();
    unit.world.network.end(FakeNetwork.CLEARED, End.CLEARED);
    assertThat(unit.ring().commands()).contains(AUTOMATIC).doesNotContain(ANSWER);
  }

  @Test
  void aRingDoesNotWaitForTheCauseToBeConfirmed() {
    unit.crash().connect().world.network.end(FakeNetwork.CLEARED, End.CLEARED);
    assertThat(unit.pass(Duration.ofMillis(100)).ring().commands()).contains(ANSWER);
  }

  @Test
  void aCallBackThatTheModuleAnswersByItselfIsServed() {
    unit.crash().connect().clearDown().answers(ANSWER, "ERROR").ring().connect().requestMsd();
    assertThat(unit.msds()).extracting(Msd::messageId).containsExactly(1, 2);
  }

  @Test
  void aCallBackIsHungUpAtT2() {
    unit.crash().connect().clearDown().ring();
    assertThat(unit.pass(Duration.ofMinutes(59)).inCall()).isTrue();
    assertThat(unit.pass(Duration.ofMinutes(2)).inCall()).isFalse();
  }

  @Test
  void aTestCallThatIsStillBeingTriedGivesWayToACallBack() {
    unit.crash().connect().clearDown().ask(Trigger.TEST).end(FakeNetwork.BUSY).ring().clearDown();
    assertThat(unit.seconds(30).dials()).containsExactly(AUTOMATIC, TEST);
  }
}
