package ecall.ivs.simulation;

import static ecall.ivs.simulation.SimulatedUnit.AUTOMATIC;
import static ecall.ivs.simulation.SimulatedUnit.VOICE;
import static org.assertj.core.api.Assertions.assertThat;

import ecall.ivs.call.IncidentRecord;
import ecall.ivs.incident.Trigger;
import ecall.ivs.simulation.FakeNetwork.End;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import org.junit.jupiter.api.Test;

/** What is kept of an incident, where, and for how long. */
class PrivacyTest {
  private final SimulatedUnit unit = new SimulatedUnit();

  private IncidentRecord record() {
    return unit.world.board.core.incidentRecord();
  }

  @Test
  void aLiveIncidentGoesToItsRecordAndOnlyATestCallToTheLog() {
    unit.crash().connect().clearDown();
    assertThat(unit.world.log).isEmpty();
    unit.ask(Trigger.TEST).connect().clearDown().cutPower().boot();
    assertThat(unit.world.log).hasSize(5);
    assertThat(record().steps())
        .extracting(IncidentRecord.Entry::step)
        .containsExactly("triggered", "dialled", "msd-sent", "connected", "ended");
    assertThat(record().steps().get(0).utcMs())
        .isEqualTo(unit.world.events.get(0).utcMs())
        .isGreaterThan(Time.START_UTC_MS);
  }

  @Test
  void theRecordIsErasedWithItsIncidentOrReplacedByTheNext() {
    unit.crash().connect().clearDown().holdSos();
    assertThat(record().steps())
        .hasSize(3)
        .first()
        .extracting(IncidentRecord.Entry::detail)
        .isEqualTo("sos, in live mode");
    unit.connect().clearDown().pass(Duration.ofMinutes(61));
    assertThat(record()).isEqualTo(IncidentRecord.EMPTY);
    assertThat(new String(unit.world.disk.files.get("journal"), StandardCharsets.ISO_8859_1))
        .doesNotContain("dialled");
  }

  @Test
  void aLongRecordKeepsItsFirstAndItsLastSteps() {
    unit.coverage(false).crash().pass(Duration.ofMinutes(30));
    assertThat(record().steps()).hasSize(IncidentRecord.MAX_STEPS);
    assertThat(record().omitted()).isEqualTo(unit.steps().size() - IncidentRecord.MAX_STEPS);
    assertThat(record().steps().get(0).step()).isEqualTo("triggered");
    assertThat(record().steps().get(99).utcMs())
        .isEqualTo(unit.world.events.get(unit.steps().size() - 1).utcMs());
  }

  @Test
  void eachEventSaysHowLongItMayBeKept() {
    unit.crash().connect().pass(Duration.ofMinutes(10)).clearDown();
    assertThat(unit.world.events)
        .allSatisfy(
            event ->
                assertThat(event.utcMs() + event.keepMs())
                    .isEqualTo(
                        unit.world.events.get(0).utcMs()
                            + Duration.ofHours(13).toMillis()
                            - 1_000));
  }

  @Test
  void theMsdThatAModuleHoldsIsOverwrittenOnceWhenItsIncidentIsErased() {
    var unit = new SimulatedUnit("telit").crash().connect().clearDown().kill().boot();
    assertThat(unit.pass(Duration.ofMinutes(59)).module.held.vin()).isEqualTo(Vehicle.VIN);
    assertThat(unit.forgetCommands().pass(Duration.ofMinutes(10)).module.held.vin())
        .isNotEqualTo(Vehicle.VIN);
    assertThat(unit.module.held.position()).isEmpty();
    assertThat(unit.kill().boot().commands()).containsOnlyOnce("AT#MSDSEND");
  }

  @Test
  void aModuleThatRefusesThatIsAskedAgainEachMinute() {
    var unit =
        new SimulatedUnit("telit").ask(Trigger.TEST).connect().answers("AT#MSDSEND", "ERROR");
    unit.world.network.end(FakeNetwork.CLEARED, End.CLEARED);
    assertThat(unit.forgetCommands().seconds(100).commands())
        .filteredOn("AT#MSDSEND"::equals)
        .hasSize(2);
    unit.module.answers.clear();
    assertThat(unit.seconds(30).module.held.vin()).isNotEqualTo(Vehicle.VIN);
  }

  @Test
  void theBlankThatOverwroteAnMsdIsNeverSentToAPsap() {
    var unit = new SimulatedUnit("telit").ask(Trigger.TEST).connect().clearDown();
    assertThat(unit.forgetCommands().answers("AT#MSDSEND", "ERROR").crash().dials())
        .containsExactly(VOICE);
  }

  @Test
  void aModuleThatHasRestartedHoldsNoEarlierMsd() {
    unit.holdSos()
        .connect()
        .clearDown()
        .cutPower()
        .boot()
        .forgetCommands()
        .answers("AT+CECALL=3,", "ERROR");
    assertThat(unit.crash().dials()).containsExactly(AUTOMATIC, "AT+CECALL=3");
  }
}
