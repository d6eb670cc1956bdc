package ecall.ivs.numbers;

import static org.assertj.core.api.Assertions.assertThat;

import ecall.ivs.at.Answer.Result;
import ecall.ivs.modem.FeatureBench;
import ecall.ivs.modem.SimState;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NetworkNumbersTest {
  private final EmergencyNumbers numbers = new EmergencyNumbers(EmergencyNumbers.DEFAULT_ALWAYS);
  private final FeatureBench module =
      new FeatureBench(numbers).answers("+CEN=?", "+CEN: (0,1)").answers("+CEN=1").answers("+CEN?");

  private FeatureBench inAustria() {
    return module.start(SimState.ABSENT).register("232", "01").pass(1);
  }

  private List<EmergencyNumber> entries() {
    return numbers.inForce().stream()
        .filter(each -> each.sources().contains(Source.NETWORK))
        .toList();
  }

  private List<String> digits() {
    return entries().stream().map(EmergencyNumber::number).toList();
  }

  @Test
  void reportsAreTestedThenSetThenRead() {
    module.answers(
        "+CEN?", "+CEN1: 1,232,01", "+CEN2: 4,\"122\"", "+CEN3: 0", "+CEN4: \"128\",\"gas\"");
    module.start(SimState.ABSENT);
    assertThat(module.sent()).containsExactly("+CEN=?", "+CEN=1", "+CEN?");
    assertThat(entries())
        .containsExactly(
            EmergencyNumber.of("122", Source.NETWORK, List.of("urn:service:sos.fire")),
            EmergencyNumber.of("128", Source.NETWORK, List.of("urn:service:sos.gas")));
  }

  @Test
  void aModuleThatReportsIsLeftAlone() {
    inAustria().sent().clear();
    assertThat(module.pass(3600).sent()).isEmpty();
  }

  @Test
  void eachBlockReplacesTheLast() {
    inAustria().say("+CEN1: 1,232,01", "+CEN2: 4,122", "+CEN3: 1", "+CEN4: 128,gas");
    module.say("+CEN1: 1,232,03", "+CEN4: 140,mountain");
    assertThat(digits()).containsExactly("140");
    module.say("+CEN1: 1");
    assertThat(digits()).isEmpty();
  }

  @Test
  void oneNumberGathersAllItsSourcesAndServices() {
    inAustria().say("+CEN1: 1,232,01", "+CEN2: 1,112", "+CEN2: 65,112", "+CEN4: 112,Fire");
    module.say("+CEN4: \"112\",\"\"");
    assertThat(NumbersJson.of(entries()).toString())
        .isEqualTo(
            "[{\"number\":\"112\",\"sources\":[\"default\",\"network\"],"
                + "\"categories\":[\"police\",\"fire\",\"ecall.automatic\"],"
                + "\"urns\":[\"urn:service:sos.police\",\"urn:service:sos.ecall.automatic\","
                + "\"urn:service:sos.fire\",\"urn:service:sos\"]}]");
  }

  @Test
  void aListLapsesAtTheBorder() {
    inAustria().say("+CEN1: 1,232,01", "+CEN2: 4,122", "+CEN3: 0", "+CEN4: 128,gas");
    module.register("232", "05").loseCoverage();
    assertThat(digits()).containsExactly("122", "128");
    module.register("228", "01");
    assertThat(digits()).isEmpty();
    module.loseCoverage();
    assertThat(digits()).isEmpty();
  }

  @Test
  void anExtendedListForOneNetworkLapsesInTheNext() {
    inAustria().say("+CEN1: 1,232,01", "+CEN2: 4,122", "+CEN3: 1", "+CEN4: 128,gas");
    assertThat(digits()).containsExactly("122", "128");
    module.register("232", "05");
    assertThat(digits()).containsExactly("122");
  }

  @Test
  void aListFromAnotherCountryHoldsOnlyThere() {
    inAustria().say("+CEN1: 1,228,01", "+CEN2: 16,1414");
    assertThat(digits()).isEmpty();
    module.register("228", "02");
    assertThat(digits()).containsExactly("1414");
  }

  @Test
  void aCountryMayHaveSeveralCodes() {
    inAustria().register("310", "260").say("+CEN1: 1,310,260", "+CEN2: 0,988");
    module.register("311", "480");
    assertThat(digits()).containsExactly("988");
    module.register("302", "220");
    assertThat(digits()).isEmpty();
  }

  @Test
  void aListWithoutANetworkBelongsToTheCurrentOne() {
    inAustria().say("+CEN1: 1", "+CEN2: 4,122");
    assertThat(digits()).containsExactly("122");
    module.register("228", "01");
    assertThat(digits()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"1,232,01F", "0,232,1", "1, \"232\", \"001\"", "1,232,01f", "1,232"})
  void theNetworksCodeIsReadInAnySpelling(String values) {
    inAustria().say("+CEN1:" + values, "+CEN3:1", "+CEN4:128,gas");
    assertThat(digits()).containsExactly("128");
  }

  @Test
  void aNewNetworksListIsAskedFor() {
    inAustria().answers("+CEN?", "+CEN1: 1,228,01", "+CEN2: 16,1414").register("228", "01");
    assertThat(digits()).containsExactly("1414");
  }

  @Test
  void aModuleThatCannotReportIsReadEachMinute() {
    module.answers("+CEN=?", "+CEN: (0)");
    inAustria().answers("+CEN?", "+CEN1: 0,232,01", "+CEN2: 4,122").pass(60);
    assertThat(digits()).containsExactly("122");
    assertThat(module.sent()).doesNotContain("+CEN=1");
  }

  @Test
  void aModuleThatRefusesWhileItBootsIsAskedAgain() {
    module.fails("+CEN=?", Result.ERROR).fails("+CEN=1", Result.CME_ERROR);
    module.fails("+CEN?", Result.CME_ERROR).start(SimState.ABSENT).pass(5);
    module.answers("+CEN=1").answers("+CEN?", "+CEN1: 1,232,01", "+CEN2: 4,122").pass(7);
    assertThat(digits()).containsExactly("122");
  }

  @Test
  void aModuleThatIsSilentIsSoonLeftAlone() {
    List.of("+CEN=?", "+CEN=1", "+CEN?").forEach(each -> module.fails(each, Result.SILENCE));
    inAustria();
    for (int i = 0; i < 20; i++) {
      module.register("232", "0" + i % 2).pass(60);
    }
    assertThat(module.sent()).hasSize(7);
    assertThat(numbers.inForce()).hasSize(8);
  }

  @Test
  void nonsenseNeverBecomesANumber() {
    inAustria().say("+CEN2: 1,133", "+CEN1: 1,232,01", "+CEN2: 4,122", "+CEN2: 1,\"1;+CFUN=0\"");
    module.say("+CEN2: 1,\"*21#\"", "+CEN2:", "+CEN4: ,gas", "+CEN2: 1," + "1".repeat(64));
    module.say("+CEN1: banana", "+CEN2: 2,144");
    assertThat(digits()).containsExactly("122");
  }

  @Test
  void subServicesStayText() {
    inAustria().say("+CEN1: 1,232,01", "+CEN4: 128,\"a \u001b[2J\"");
    assertThat(entries().get(0).urns()).containsExactly("urn:service:sos.a%20%1b%5b2j");
  }

  @Test
  void theListIsBounded() {
    inAustria().say("+CEN1: 1,232,01");
    for (int i = 0; i < 2 * NetworkList.MAX_ENTRIES; i++) {
      module.say("+CEN2: 1," + (5000 + i));
    }
    assertThat(digits()).hasSize(NetworkList.MAX_ENTRIES).startsWith("5000");
  }
}
