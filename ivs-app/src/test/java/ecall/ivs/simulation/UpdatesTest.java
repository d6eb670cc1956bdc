package ecall.ivs.simulation;

import static ecall.ivs.simulation.SimulatedUnit.HANG_UP;
import static org.assertj.core.api.Assertions.assertThat;

import ecall.ivs.incident.CallSettings;
import ecall.ivs.incident.Mode;
import ecall.msd.AdditionalData;
import ecall.msd.Msd;
import ecall.msd.Position;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The PSAP's requests for an MSD, in both dialects. */
class UpdatesTest {
  private static SimulatedUnit unit(String dialect) {
    return new SimulatedUnit(CallSettings.defaults(Mode.LIVE), dialect);
  }

  @ParameterizedTest
  @ValueSource(strings = {"3gpp", "telit"})
  void anUpdateHasTheNextIdANewPositionAndTheIncidentsTime(String dialect) {
    SimulatedUnit unit = unit(dialect).crash().connect().pass(Duration.ofMinutes(1));
    Position before = unit.vehicle.position();
    unit.pass(Duration.ofSeconds(4)).requestMsd().requestMsd();
    assertThat(unit.msds()).extracting(Msd::messageId).containsExactly(1, 2, 3);
    assertThat(unit.msds()).extracting(Msd::timestamp).containsOnly(unit.lastMsd().timestamp());
    assertThat(unit.msds().get(1).latitudeMas()).isLessThan(before.latitudeMas());
  }

  @Test
  void anUpdateThatIsTooLongLosesOnlyItsAdditionalData() {
    SimulatedUnit unit = new SimulatedUnit();
    unit.vehicle.impact = AdditionalData.of("8.1", new byte[90]);
    unit.crash().connect().answers("AT+CECALL=3,1,1", "ERROR").requestMsd();
    assertThat(unit.msds())
        .extracting(msd -> msd.additionalData().isPresent())
        .containsExactly(true, false);
  }

  @Test
  void anUpdateWithoutAReplyIsRepeatedOnceAndUsesUpItsId() {
    SimulatedUnit unit = new SimulatedUnit().crash().connect().forgetCommands();
    assertThat(unit.answers("AT+CECALL=3", "").requestMsd().seconds(60).dials()).hasSize(2);
    unit.module.answers.clear();
    assertThat(unit.requestMsd().lastMsd().messageId()).isEqualTo(3);
  }

  @Test
  void theNextMsdIsLoadedFiveSecondsAfterATransferThatIsOnlyReceived() {
    SimulatedUnit unit = unit("telit").crash();
    unit.world.network.call.state = FakeNetwork.ACTIVE;
    unit.hears("#ECALLEV: 0")
        .hears("#ECALLEV: 16")
        .forgetCommands()
        .hears("#ECALLEV: 1")
        .seconds(3);
    assertThat(unit.commands()).doesNotContain("AT#MSDSEND");
    assertThat(unit.seconds(2).module.held.messageId()).isEqualTo(2);
  }

  @Test
  void aCrashIsLoadedAtOnceAndCountsWhenThePsapHasPulledIt() {
    SimulatedUnit unit = unit("telit").holdSos().connect().crash();
    assertThat(unit.module.held.automatic()).isTrue();
    assertThat(unit.requestMsd().clearDown().seconds(30).calls()).isOne();
  }

  @Test
  void theModulesOwnAnswerNeedsNothing() {
    assertThat(new SimulatedUnit().crash().connect().hears("+CECN: 0").dials()).hasSize(1);
  }

  @Test
  void theIdAfter255IsOne() {
    SimulatedUnit unit = new SimulatedUnit().crash().connect();
    for (int i = 0; i < 255; i++) {
      unit.requestMsd();
    }
    assertThat(unit.msds()).extracting(Msd::messageId).endsWith(254, 255, 1);
  }

  @Test
  void undoneBeltsDoNotLowerTheCount() {
    SimulatedUnit unit = new SimulatedUnit().crash().connect();
    unit.vehicle.occupants = 0;
    assertThat(unit.requestMsd().lastMsd().occupants()).hasValue(2);
  }

  @Test
  void anUpdateThatIsQueuedWhenTheCallEndsIsDropped() {
    SimulatedUnit unit = new SimulatedUnit().crash().connect();
    unit.answers("AT+CLCC", "").pass(Duration.ofMillis(450)).module.answers.clear();
    unit.module.request();
    assertThat(unit.clearDown().pass(Duration.ofSeconds(5)).dials()).hasSize(1);
  }

  @Test
  void anUpdateThatCrossedTheEndIsHungUp() {
    SimulatedUnit unit = new SimulatedUnit().crash().connect();
    unit.module.request();
    unit.world.toUnit.stall(50);
    unit.clearDown().pass(Duration.ofMinutes(3));
    assertThat(unit.calls()).isEqualTo(2);
    assertThat(unit.commands()).containsOnlyOnce(HANG_UP);
    assertThat(unit.inCall()).isFalse();
  }

  @Test
  void aTelitModuleIsLoadedBeforeItDials() {
    SimulatedUnit unit = unit("telit");
    assertThat(unit.commands()).contains("AT#ECALLURC=2").doesNotContain("AT+CECN=1");
    List<String> commands = unit.forgetCommands().crash().commands();
    assertThat(commands.get(0)).isEqualTo("AT#MSDSEND");
    assertThat(commands.subList(2, 4)).containsExactly("AT#MSDPUSH", "AT+CECALL=3");
  }

  @Test
  void aClearDownInTheAcknowledgementHangsUpForGood() {
    SimulatedUnit unit = unit("telit").crash().connect().hears("#ECALLEV: 2,1");
    assertThat(unit.pass(Duration.ofMinutes(5)).commands()).contains(HANG_UP);
    assertThat(unit.calls()).isOne();
  }

  @Test
  void aTransferWhoseStartWasMissedProvesNoCrashTold() {
    SimulatedUnit unit = unit("telit").holdSos().connect().crash().hears("#ECALLEV: 1");
    assertThat(unit.clearDown().dials()).endsWith("AT+CECALL=3");
  }

  @Test
  void aCrashThatTheTelitModuleHoldsButNeverSentGetsItsOwnCall() {
    SimulatedUnit unit = unit("telit").holdSos().connect().crash().clearDown();
    assertThat(unit.dials()).containsExactly("AT+CECALL=2", "AT+CECALL=3");
  }
}
