package ecall.ivs.simulation;

import static ecall.ivs.simulation.SimulatedUnit.ANSWER;
import static ecall.ivs.simulation.SimulatedUnit.AUTOMATIC;
import static org.assertj.core.api.Assertions.assertThat;

import ecall.ivs.call.CallSettings;
import ecall.ivs.call.Mode;
import ecall.ivs.health.Fault;
import ecall.ivs.modem.ModemSettings;
import ecall.ivs.modem.ModemSettings.DialectName;
import ecall.ivs.modem.ModemSettings.Domain;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A module that starts, restarts, hangs or is unplugged. */
class ModuleLifeTest {
  private static final String SPEECH = "AT+QDAI=1";

  private final SimulatedUnit unit =
      new SimulatedUnit(CallSettings.defaults(Mode.LIVE), DialectName.STANDARD, "+QDAI=1");

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void itIsSetUpAgainAfterARestartWithOrWithoutABanner(boolean banner) {
    unit.module.startsWithRadioOff = true;
    unit.forgetCommands().then(() -> unit.module.restart(banner)).pass(Duration.ofSeconds(10));
    assertThat(unit.commands()).containsSubsequence("AT+CFUN=1", "AT+CECN=1", SPEECH);
    assertThat(unit.commands()).doesNotContain("AT+CECN?");
  }

  @ParameterizedTest
  @CsvSource({"CS_ONLY, 0", "IMS_ONLY, 1", "CS_FIRST, 2", "IMS_FIRST, 3"})
  void thePreferredDomainIsSetAtEachStart(Domain domain, int code) {
    unit.world.modemSettings =
        new ModemSettings(Path.of("port"), 9600, DialectName.STANDARD, List.of(), domain);
    unit.kill().boot().then(() -> unit.module.restart(true)).pass(Duration.ofSeconds(10));
    assertThat(unit.commands()).containsSubsequence("AT+CVMOD=" + code, "AT+CVMOD=" + code);
  }

  @Test
  void aRadioThatStayedOffIsTurnedOnOnceADialHasFailed() {
    unit.module.startsWithRadioOff = true;
    unit.answers("AT+CFUN=1", "ERROR").then(() -> unit.module.restart(true));
    assertThat(unit.pass(Duration.ofSeconds(40)).faults()).contains(Fault.MODEM);
    unit.module.answers.clear();
    assertThat(unit.crash().pass(Duration.ofSeconds(6)).calls()).isOne();
    assertThat(unit.pass(Duration.ofSeconds(30)).faults()).isEmpty();
  }

  @Test
  void anAbsentModuleHasRefusedNothing() {
    unit.then(() -> unit.world.setPlugged(false)).crash().pass(Duration.ofMinutes(10));
    assertThat(unit.faults()).containsExactly(Fault.MODEM);
    unit.then(() -> unit.world.setPlugged(true));
    assertThat(unit.dials()).containsExactly(AUTOMATIC);
    assertThat(unit.faults()).isEmpty();
  }

  @Test
  void aRestartInACallIsADrop() {
    unit.crash().connect().then(() -> unit.module.restart(true)).pass(Duration.ofSeconds(4));
    assertThat(unit.dials()).containsExactly(AUTOMATIC, AUTOMATIC);
  }

  @Test
  void aCallOutlastsALostPort() {
    unit.crash().connect().then(() -> unit.world.setPlugged(false));
    unit.then(() -> unit.world.setPlugged(true)).requestMsd();
    assertThat(unit.calls()).isOne();
    assertThat(unit.lastMsd().messageId()).isEqualTo(2);
  }

  @Test
  void aModuleThatHangsIsResetAndThenDials() {
    unit.module.hung = true;
    unit.crash().pass(Duration.ofSeconds(20));
    assertThat(unit.commands()).contains("AT+CFUN=1,1");
    assertThat(unit.world.network.call.msd).isNotNull();
  }

  @Test
  void oneThatHangsInACallIsLeftForAWhileSinceTheSpeechMayGoOn() {
    unit.crash().connect().module.hung = true;
    assertThat(unit.pass(Duration.ofSeconds(25)).inCall()).isTrue();
    assertThat(unit.pass(Duration.ofSeconds(20)).calls()).isEqualTo(2);
  }

  @Test
  void aDialWaitsLessThanASecondForACommandInFlight() {
    unit.answers(SPEECH, "").then(() -> unit.module.restart(true)).pass(Duration.ofSeconds(2));
    assertThat(unit.commands()).endsWith(SPEECH);
    assertThat(unit.crash().calls()).isOne();
  }

  @Test
  void aModuleThatSendsNumbersForWordsGetsThroughACall() {
    unit.module.numeric = true;
    unit.crash().connect().requestMsd().clearDown().ring();
    assertThat(unit.msds()).hasSize(2);
    assertThat(unit.commands()).contains(ANSWER);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "AT+CECALL=?; ERROR; MODEM_ECALL",
        "AT+CECALL=?; +CECALL: (0-3)|OK; MODEM_ECALL",
        "AT+QDAI; ERROR; MODEM_SETUP",
        "AT+CPIN?; +CME ERROR:10; SIM",
        "AT+CPIN?; +CME ERROR: SIM not inserted; SIM",
        "AT+CPIN?; +CPIN: SIM PIN|OK; SIM"
      })
  void whatItLacksIsAFaultThatStopsNoDial(String command, String answer, Fault fault) {
    unit.answers(command, answer).cutPower().boot();
    assertThat(unit.faults()).containsExactly(fault);
    assertThat(unit.crash().dials()).containsExactly(AUTOMATIC);
    assertThat(unit.commands()).noneMatch(line -> line.startsWith("AT+CPIN="));
  }

  @Test
  void anAntennaReportIsAFault() {
    assertThat(unit.hears("#GSMAD: 1").faults()).containsExactly(Fault.MOBILE_ANTENNA);
    assertThat(unit.hears("#GSMAD: 0").faults()).isEmpty();
  }
}
