package ecall.ivs.modem;

import static ecall.ivs.modem.ModemBench.CRASH;
import static ecall.ivs.modem.ModemBench.STANDARD;
import static org.assertj.core.api.Assertions.assertThat;

import ecall.ivs.health.Fault;
import ecall.ivs.line.Dial;
import ecall.ivs.modem.AwkwardModule.Input;
import ecall.ivs.modem.ModemSettings.Domain;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A module that starts, restarts, sleeps, hangs or is unplugged. */
class ModuleLifeTest {
  private static final String SPEECH = "+QDAI=1";
  private static final String RESET = "AT+CFUN=1,1\r";

  private final ModemBench bench = new ModemBench(STANDARD, SPEECH);
  private final AwkwardModule module = bench.module;

  @Test
  void aDialOnAReadyModuleIsWrittenAtOnce() {
    bench.start().phone.dial(CRASH);
    assertThat(bench.written).last().asString().startsWith("AT+CECALL=3,1,");
  }

  @Test
  void aDialWaitsLessThanASecondForACommandInFlight() {
    module.answers.put(SPEECH, "");
    bench.open().await(2_000, () -> module.commands.contains(SPEECH)).phone.dial(CRASH);
    bench.await(999, () -> module.inCall);
  }

  @ParameterizedTest
  @CsvSource({"RDY, true", "'', true", "RDY, false", "'', false"})
  void itIsSetUpAgainAfterARestartWithOrWithoutABannerOrEcho(String banner, boolean echo) {
    bench.start();
    module.startsWithRadioOff = true;
    module.startsWithEcho = echo;
    module.restart(6_000, banner);
    bench.pass(15_000);
    assertThat(module.commands).containsSubsequence("+CFUN=1", "+CECN=1", SPEECH);
    assertThat(module.commands).doesNotContain("+CECN?");
    assertThat(bench.events).containsSubsequence("moduleLost", "moduleReady true");
  }

  @Test
  void aRestartBeforeADialThatIsTakenDoesNotEndThatCall() {
    bench.start();
    module.restart(0, "");
    assertThat(bench.dial(CRASH)).isEqualTo("TAKEN");
    bench.pass(20_000);
    assertThat(module.commands).contains("E0V1Q0", SPEECH);
    assertThat(bench.events).doesNotContain("moduleLost");
  }

  @ParameterizedTest
  @ValueSource(strings = {"RDY", "+CFUN: 1", "*ATREADY: 1", "^SYSSTART", "SMS Ready"})
  void aLateBannerIsNoRestartButRenewsTheSetUp(String banner) {
    bench.start().dial(CRASH);
    module.say(banner);
    bench.pass(5_000);
    assertThat(module.commands).contains(SPEECH);
    assertThat(bench.events).doesNotContain("moduleLost");
  }

  @ParameterizedTest
  @EnumSource(names = {"SMS_PROMPT", "MSD_PROMPT", "DATA_MODE"})
  void aPortThatWasLeftInAnotherStateGetsItsDial(Input state) {
    module.input = state;
    assertThat(bench.open().awaitReady(15_000).dial(CRASH)).isEqualTo("TAKEN");
    assertThat(bench.pass(10_000).events).doesNotContain("moduleLost");
    assertThat(bench.faults).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"OK", "ERROR"})
  void aModuleThatGivesEveryCommandTheSameBareAnswerIsDialled(String answer) {
    module.answers.put("", answer);
    bench.open().awaitReady(5_000).pass(30_000).dial(CRASH);
    assertThat(module.commands).anyMatch(command -> command.startsWith("+CECALL=3,1"));
    assertThat(bench.events).doesNotContain("moduleLost");
  }

  @Test
  void aModuleThatIgnoredManyCommandsIsBackInStepWithinSeconds() {
    bench.start().module.input = Input.DEAF;
    bench.phone.poll();
    bench.pass(14_000).later(1_000, () -> module.input = Input.COMMANDS);
    long startMs = bench.nowMs;
    assertThat(bench.dial(CRASH)).isEqualTo("SILENCE");
    assertThat(bench.dial(CRASH)).isEqualTo("TAKEN");
    assertThat(bench.nowMs - startMs).isLessThan(7_000);
  }

  @Test
  void aUartThatSleepsIsWokenOnceItHasLostACommand() {
    module.sleepsAfterMs = 1_500;
    bench.open().pass(11_000);
    assertThat(bench.dial(CRASH)).isEqualTo("TAKEN");
  }

  @Test
  void aModuleThatAnswersOnPickUpLosesOneDialAndThenGetsAMinute() {
    module.pickUpMs = 55_000;
    assertThat(bench.start().dial(CRASH)).isEqualTo("FAILED");
    assertThat(bench.pass(5_000).dial(CRASH)).isEqualTo("TAKEN");
    assertThat(module.abortedDials).isOne();
  }

  @Test
  void aCallWithOnlyOneTryGetsThatMinuteFromTheStart() {
    module.pickUpMs = 55_000;
    bench.start().later(9_000, () -> module.say("SMS Ready|+CREG: 5|+CPIN: READY"));
    assertThat(bench.dial(new Dial.Voice("110", true))).isEqualTo("TAKEN");
  }

  @Test
  void aHangUpAbortsSuchADialAtOnce() {
    module.pickUpMs = 55_000;
    bench.start().phone.dial(new Dial.Voice("+441632960777", true));
    bench.pass(20_000).phone.forget();
    bench.phone.hangUp();
    assertThat(bench.pass(5).module.abortedDials).isOne();
    bench.await(500, () -> bench.events.stream().anyMatch(event -> event.contains("state=NONE")));
  }

  @Test
  void aSlowQueryIsAskedLessOftenAndCostsNoReset() {
    module.delayMs = command -> command.equals("+CPIN?") ? 10_000 : 0;
    bench.open().pass(600_000);
    assertThat(module.commands).filteredOn("+CPIN?"::equals).hasSizeBetween(2, 5);
    assertThat(bench.written).doesNotContain(RESET);
    assertThat(bench.faults).isEmpty();
  }

  @Test
  void aSilentModuleIsAFaultAndIsResetNoMoreOftenThanEvery45Seconds() {
    bench.start().module.input = Input.DEAF;
    assertThat(bench.pass(25_000).faults).containsOnlyKeys(Fault.MODEM);
    assertThat(bench.events).containsExactly("moduleLost");
    assertThat(bench.pass(20_000).written).doesNotContain(RESET);
    assertThat(bench.pass(10 * 45_000).written).filteredOn(RESET::equals).hasSizeBetween(9, 10);
    module.input = Input.COMMANDS;
    assertThat(bench.awaitReady(15_000).dial(CRASH)).isEqualTo("TAKEN");
    assertThat(bench.faults).isEmpty();
  }

  @Test
  void oneThatNeverAnswersIsAFaultWithinSeconds() {
    module.input = Input.DEAF;
    assertThat(bench.open().pass(5_000).faults).containsOnlyKeys(Fault.MODEM);
  }

  @Test
  void oneThatAnswersAndNeverBecomesReadyIsAFaultToo() {
    module.delayMs = command -> 15_000;
    assertThat(bench.open().pass(61_000).faults.get(Fault.MODEM)).contains("does not become ready");
  }

  @Test
  void anUnpluggedModuleIsAFaultUntilItIsBack() {
    bench.start().modem.portLost("gone", bench.nowMs);
    assertThat(bench.pass(600_000).faults).containsEntry(Fault.MODEM, "gone");
    assertThat(bench.open().awaitReady(100).faults).isEmpty();
    assertThat(bench.events).containsExactly("moduleLost", "moduleReady false");
  }

  @Test
  void aParkedUnitAsksTheModuleOnceAMinute() {
    bench.start().modem.setParked(true, bench.nowMs);
    bench.pass(10_000).ticks = 0;
    assertThat(bench.pass(600_000).ticks).isEqualTo(10);
    module.commands.clear();
    bench.modem.setParked(false, bench.nowMs);
    assertThat(bench.pass(100).module.commands).contains("+CREG?", "+CPIN?", "+CFUN?");
  }

  @ParameterizedTest
  @CsvSource({"CS_ONLY, 0", "IMS_ONLY, 1", "CS_FIRST, 2", "IMS_FIRST, 3"})
  void thePreferredDomainIsSetAtEachStart(Domain domain, int code) {
    var own = new ModemBench(new ModemSettings(Path.of("port"), 9600, STANDARD, List.of(), domain));
    own.start().module.restart(1_000, "RDY");
    assertThat(own.pass(5_000).module.commands).contains("+CVMOD=" + code);
  }

  @Test
  void aRadioThatStayedOffIsTurnedOnOnceADialHasFailed() {
    module.startsWithRadioOff = true;
    module.answers.put("+CFUN=1", "ERROR");
    module.restart(0, "");
    assertThat(bench.start().pass(40_000).faults).containsOnlyKeys(Fault.MODEM);
    module.answers.clear();
    assertThat(bench.dial(CRASH)).isEqualTo("NOT_NOW");
    bench.phone.emergencyDialFailed();
    assertThat(bench.pass(100).dial(CRASH)).isEqualTo("TAKEN");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "+CECALL=?; ERROR; MODEM_ECALL",
        "+CECALL=?; +CECALL: (0-3)|OK; MODEM_ECALL",
        "+CECN=1; ERROR; MODEM_ECALL",
        "+QDAI; ERROR; MODEM_SETUP",
        "+CPIN?; +CME ERROR:10; SIM",
        "+CPIN?; +CME ERROR: SIM not inserted; SIM",
        "+CPIN?; +CPIN: SIM PIN|OK; SIM"
      })
  void whatItLacksIsAFaultThatStopsNoDial(String command, String answer, Fault fault) {
    module.answers.put(command, answer);
    assertThat(bench.start().faults).containsOnlyKeys(fault);
    assertThat(bench.dial(CRASH)).isEqualTo("TAKEN");
    assertThat(bench.written).noneMatch(line -> line.startsWith("AT+CPIN="));
  }

  @Test
  void aRefusedSetUpIsTriedAgain() {
    module.answers.put("+CECN=1", "+CME ERROR: 14");
    bench.start().module.answers.clear();
    assertThat(bench.pass(35_000).faults).isEmpty();
  }

  @Test
  void onStandalone5gOnlyItsOwnRegistrationCounts() {
    module.answers.put("+CREG?", "+CREG: 1,0|OK");
    assertThat(bench.start().modem.network().registration()).isEqualTo(Network.Registration.NONE);
    module.say("+C5GREG: 5|+CEREG: 0");
    assertThat(bench.pass(100).modem.network())
        .isEqualTo(new Network(Network.Registration.ROAMING, "262", "01"));
  }

  @ParameterizedTest
  @CsvSource({
    "9E6B1DFC6706580400003F01, 01, true",
    "9E6B1DFC6706580400003F01, 06, false",
    "9E6B1DFC6706580400003FFE, 01, false",
    "9E6B, 01, false"
  })
  void anEcallOnlySimHasEcallDataAndFixedDialling(String services, String enabled, boolean only) {
    module.answers.put("+CRSM=176,28472", "+CRSM: 144,0,\"" + services + "\"|OK");
    module.answers.put("+CRSM=176,28502", "+CRSM: 144,0,\"" + enabled + "\"|OK");
    assertThat(bench.start().modem.ecallOnlySim()).isEqualTo(only);
  }

  @Test
  void anAntennaReportIsAFault() {
    bench.start().module.say("#GSMAD: 1");
    assertThat(bench.pass(10).faults).containsOnlyKeys(Fault.MOBILE_ANTENNA);
    module.say("#GSMAD: 0");
    assertThat(bench.pass(10).faults).isEmpty();
  }
}
