package ecall.ivs.numbers;

import static org.assertj.core.api.Assertions.assertThat;

import ecall.ivs.at.Answer.Result;
import ecall.ivs.modem.FeatureBench;
import ecall.ivs.modem.ModemSettings.Domain;
import ecall.ivs.modem.SimState;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NetworkSelectionTest {
  private static final String SELECT = "+COPS=0";

  private final FeatureBench module = module(null);

  private static FeatureBench module(Domain domain) {
    return new FeatureBench(new NetworkSelection(domain))
        .answers("+CNEM=1")
        .answers("+CIREG=1")
        .answers(SELECT);
  }

  private FeatureBench started() {
    return module.start(SimState.READY).pass(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"+CNEMS1: 0", "+CNEMIU:0", "+CNEM5G: 0,0", "+CIREGU: 0"})
  void aFailedDialOnSuchANetworkSelectsAnotherAtOnce(String report) {
    started().say(report).pass(600);
    assertThat(module.sent()).contains("+CNEM=1", "+CIREG=1").doesNotContain(SELECT);
    assertThat(module.failDial().sent()).endsWith(SELECT);
  }

  @ParameterizedTest
  @ValueSource(strings = {"+CNEMS1: 1", "+CNEM5G: 0,1", "+CNEMS1: x", "+CIREGU: 1,5", "+CSQ: 0,0"})
  void aFailedDialElsewhereKeepsTheNetwork(String report) {
    assertThat(started().say(report).failDial().sent()).doesNotContain(SELECT);
  }

  @Test
  void emergencyBearersNeedNoImsRegistration() {
    assertThat(started().say("+CNEMS1: 1", "+CIREGU: 0").failDial().sent()).doesNotContain(SELECT);
  }

  @ParameterizedTest
  @CsvSource({"'+CNEM: 1,0,0', 1", "'+CNEM: 1,,0', 1", "'+CNEM: 1,1,0', 0", "'+CNEM: 1', 0"})
  void whatHeldBeforeTheUnitStartedIsRead(String answer, int selections) {
    module.answers("+CNEM?", answer);
    assertThat(started().failDial().timesSent(SELECT)).isEqualTo(selections);
  }

  @ParameterizedTest
  @CsvSource({"IMS_ONLY, 1", "IMS_FIRST, 0", "CS_FIRST, 0"})
  void aNetworkWithoutImsIsLeftOnlyIfNothingElseMayBeUsed(Domain domain, int selections) {
    FeatureBench bench = module(domain).answers("+CIREG?", "+CIREG: 1,0");
    bench.start(SimState.READY).pass(1).failDial();
    assertThat(bench.timesSent(SELECT)).isEqualTo(selections);
  }

  @Test
  void aNewNetworkIsAskedAgain() {
    started().say("+CNEMS1: 0").answers("+CNEM?", "+CNEM: 1,0,1").register("262", "02");
    assertThat(module.failDial().sent()).doesNotContain(SELECT);
  }

  @Test
  void aReportThatComesBeforeItsNetworkIsKept() {
    assertThat(started().say("+CNEMS1: 0").register("262", "02").failDial().sent())
        .endsWith(SELECT);
  }

  @Test
  void selectsAtMostOnceAMinute() {
    started().say("+CNEMS1: 0").failDial().pass(59).failDial();
    assertThat(module.timesSent(SELECT)).isOne();
    assertThat(module.pass(1).failDial().timesSent(SELECT)).isEqualTo(2);
  }

  @Test
  void aSelectionThatIsStillRunningIsNotRepeated() {
    started().say("+CNEMS1: 0").hold(true).failDial().pass(90).failDial();
    assertThat(module.timesSent(SELECT)).isOne();
  }

  @Test
  void aSelectionThatWasNeverSentDoesNotCount() {
    started().fails(SELECT, Result.DROPPED).say("+CNEMS1: 0").failDial().pass(5).failDial();
    assertThat(module.timesSent(SELECT)).isEqualTo(2);
  }

  @Test
  void aModuleWithoutTheseCommandsIsLeftAlone() {
    module.fails("+CNEM=1", Result.ERROR).fails("+CIREG=1", Result.ERROR);
    started().pass(60).sent().clear();
    assertThat(module.pass(3600).failDial().sent()).isEmpty();
  }
}
