package ecall.ivs.warnings;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import ecall.ivs.at.Answer.Result;
import ecall.ivs.modem.FeatureBench;
import ecall.ivs.modem.SimState;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PublicWarningsTest {
  private static final int HOUR = 3600;
  private static final String QUAKE = "+CPNERU: \"1100\",\"3000\",\"0180\"";
  private static final String TSUNAMI = "+CPNERU: \"1101\",\"3000\",\"0380\"";

  private final List<Warning> told = new ArrayList<>();
  private final PublicWarnings warnings = new PublicWarnings(told::add);
  private final FeatureBench module = new FeatureBench(warnings).answers("+CPNER=1");

  @BeforeEach
  void start() {
    module.start(SimState.READY);
  }

  private boolean alerting() {
    return warnings.alerting(module.nowMs());
  }

  @Test
  void reportsAreTurnedOnAtEachStartOfTheModule() {
    module.register("440", "10").pass(60).start(SimState.READY).pass(60);
    assertThat(module.sent()).containsExactly("+CPNER=1", "+CPNER=1");
  }

  @Test
  void aModuleThatRefusesWithoutASimIsAskedOnceItHasOne() {
    module.fails("+CPNER=1", Result.CME_ERROR).start(SimState.ABSENT).pass(HOUR).sent().clear();
    assertThat(module.pass(HOUR).sent()).isEmpty();
    assertThat(module.sim(SimState.READY).sent()).containsExactly("+CPNER=1");
  }

  @Test
  void everyFieldIsDecoded() {
    module.register("440", "10").say("+CPNERU: 1102,a5c7,0500").pass(42);
    assertThat(WarningsJson.of(warnings.current(), module.nowMs()))
        .isEqualTo(
            JsonParser.parseString(
                """
                [{"messageId":"1102","serial":"A5C7","type":"earthquake-and-tsunami",
                  "userAlert":true,"popup":false,"test":false,"scope":"area","code":604,
                  "update":7,"network":"44010","ageSeconds":42}]
                """));
  }

  @ParameterizedTest
  @CsvSource({
    "1100, 0000, earthquake",
    "1101, 0280, tsunami",
    "1103, 0600, test",
    "1104, 0900, other",
    "1101, FF80, tsunami",
    "1107, 0A00, other"
  })
  void theTypeIsItsCodeOrElseTheIdentifiers(String messageId, String type, String label) {
    module.say("+CPNERU: " + messageId + ",0000," + type);
    assertThat(told.get(0).type().label()).isEqualTo(label);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "1100,3000", "1100,3000,01800", "11G0,3000,0180", "-100,3000,0180"})
  void nonsenseIsNoWarning(String values) {
    module.say("+CPNERU: " + values);
    assertThat(warnings.current()).isEmpty();
  }

  @Test
  void aDuplicateIsDroppedThoughTheModuleRestarts() {
    module.register("440", "10").say(QUAKE, TSUNAMI).start(SimState.READY).loseCoverage();
    module.say(QUAKE).register("440", "10").say(TSUNAMI, "+CPNERU: 1100,3000,0000");
    assertThat(told).hasSize(2).isEqualTo(warnings.current());
  }

  @Test
  void anUpdateIsNoDuplicate() {
    module.say(QUAKE, "+CPNERU: 1100,3001,0180");
    assertThat(told).extracting(Warning::update).containsExactly(0, 1);
  }

  @Test
  void theSameWarningFromAnotherNetworkIsNoDuplicate() {
    module.register("440", "10").say(QUAKE).register("440", "20").say(QUAKE);
    module.register("440", "10").say(QUAKE);
    assertThat(told).extracting(Warning::network).containsExactly("44010", "44020");
  }

  @Test
  void aWarningThatComesJustBeforeItsNetworkIsNamedIsNoDuplicate() {
    module.register("440", "10").say(QUAKE, QUAKE).pass(60).register("440", "20");
    assertThat(told).hasSize(1);
    module.say(QUAKE).pass(60).say(QUAKE).register("440", "50");
    assertThat(told).extracting(Warning::network).containsExactly("44010", "44020", "44050");
  }

  @Test
  void learningTheNetworkMakesNoWarningNew() {
    module.say(QUAKE).register("440", "10").say(QUAKE);
    assertThat(told).hasSize(1);
  }

  @Test
  void duplicatesAreForgottenAfterThreeHoursWithoutAnyMessage() {
    module.say(QUAKE).pass(3 * HOUR - 1).say(TSUNAMI).pass(3 * HOUR - 1).say(QUAKE);
    assertThat(told).hasSize(2);
    module.pass(3 * HOUR).say(QUAKE);
    assertThat(told).hasSize(3);
  }

  @Test
  void aWarningIsCurrentForThreeHoursAfterItWasLastHeard() {
    module.say(QUAKE, TSUNAMI).pass(HOUR).say(TSUNAMI).pass(2 * HOUR);
    assertThat(warnings.current()).extracting(Warning::type).containsExactly(Warning.Type.TSUNAMI);
    module.pass(HOUR);
    assertThat(warnings.current()).isEmpty();
  }

  @Test
  void theStoreIsBoundedAndTestsLeaveItFirst() {
    module.say(QUAKE);
    for (int i = 0; i < 2 * WarningStore.CAPACITY; i++) {
      module.say("+CPNERU: 1103," + HexFormat.of().toHexDigits((short) i) + ",0600");
    }
    assertThat(warnings.current())
        .hasSize(WarningStore.CAPACITY)
        .startsWith(told.get(0))
        .endsWith(told.get(told.size() - 1));
  }

  @Test
  void aRealWarningAlertsForAQuarterOfAnHour() {
    assertThat(alerting()).isFalse();
    module.say(QUAKE).pass(15 * 60 - 1).say(QUAKE);
    assertThat(alerting()).isTrue();
    module.pass(1);
    assertThat(alerting()).isFalse();
  }

  @ParameterizedTest
  @ValueSource(strings = {"1103,3000,0780", "1103,3000,0180", "1100,3000,0780", "1100,3000,0080"})
  void aTestOrAQuietWarningAlertsNoOne(String values) {
    module.say("+CPNERU: " + values);
    assertThat(told).hasSize(1);
    assertThat(alerting()).isFalse();
  }
}
