package ecall.ivs.numbers;

import static org.assertj.core.api.Assertions.assertThat;

import ecall.ivs.at.Answer.Result;
import ecall.ivs.modem.FeatureBench;
import ecall.ivs.modem.SimState;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SimNumbersTest {
  private static final String DESCRIBE = "+CRSM=192,28599";
  private static final List<String> NO_SIM =
      List.of("000", "08", "112", "110", "118", "119", "911", "999");
  private static final List<String> EMPTY_SIM = List.of("000", "08", "112", "110", "911", "999");

  private EmergencyNumbers numbers = new EmergencyNumbers(EmergencyNumbers.DEFAULT_ALWAYS);
  private FeatureBench module = new FeatureBench(numbers);

  private void always(String... always) {
    numbers = new EmergencyNumbers(List.of(always));
    module = new FeatureBench(numbers);
  }

  private FeatureBench usim(String... records) {
    int size = records[0].length() / 2;
    String header = "620E83026FB782054221%04X%02X8A0105";
    module.answers(DESCRIBE, success(String.format(Locale.ROOT, header, size, records.length)));
    for (int i = 0; i < records.length; i++) {
      module.answers("+CRSM=178,28599," + (i + 1) + ",4," + size, success(records[i]));
    }
    return module;
  }

  private static String success(String hex) {
    return "+CRSM: 144,0,\"" + hex + "\"";
  }

  private List<String> digits() {
    return numbers.inForce().stream().map(EmergencyNumber::number).toList();
  }

  private EmergencyNumber entry(String number) {
    return numbers.inForce().get(digits().indexOf(number));
  }

  @Test
  void withoutASimTheEightDefaultsHold() {
    assertThat(digits()).isEqualTo(NO_SIM);
    module.start(SimState.ABSENT).pass(60);
    assertThat(digits()).isEqualTo(NO_SIM);
    assertThat(entry("118").sources()).containsExactly(Source.DEFAULT);
    assertThat(module.sent()).doesNotContain(DESCRIBE);
  }

  @ParameterizedTest
  @ValueSource(strings = {"+CRSM: 106,130", "+CRSM: 148,4", "+CRSM:106,130,\"\""})
  void aSimWithoutTheFileHasTheSixDefaults(String status) {
    module.answers(DESCRIBE, status).start(SimState.READY).pass(60);
    assertThat(digits()).isEqualTo(EMPTY_SIM);
    assertThat(module.timesSent(DESCRIBE)).isOne();
  }

  @Test
  void aSimWithEmptyRecordsHasTheSixDefaults() {
    usim("FFFFFFFF", "FFFFFF00").start(SimState.READY);
    assertThat(digits()).isEqualTo(EMPTY_SIM);
  }

  @Test
  void aSimsOwnNumbersReplaceTheDefaults() {
    always();
    usim("91FFFF4F4B01", "FFFFFFFFFFFF", "214365FFFF10").start(SimState.READY);
    assertThat(digits()).containsExactly("19", "123456");
    assertThat(entry("19").sources()).containsExactly(Source.SIM);
    assertThat(entry("19").categories()).containsExactly(Category.POLICE);
  }

  @Test
  void numbersAlwaysHoldBesideTheSimsOwn() {
    usim("11F2FF03", "11F5FF04").start(SimState.READY);
    assertThat(digits()).containsExactly("112", "911", "115");
    assertThat(entry("112").sources()).containsExactly(Source.DEFAULT, Source.SIM);
  }

  @Test
  void numbersAlwaysHoldWithoutASimToo() {
    always("122", "1;2");
    assertThat(digits()).containsAll(NO_SIM).contains("122").hasSize(9);
  }

  @Test
  void aNumberCanServeAnyCombinationOfTypes() {
    usim("01F0FF05", "11F2FF1F", "11F4FFFF").start(SimState.READY);
    assertThat(entry("100").categories()).containsExactly(Category.POLICE, Category.FIRE);
    assertThat(entry("100").urns())
        .containsExactly("urn:service:sos.police", "urn:service:sos.fire");
    assertThat(entry("112").categories())
        .extracting(Category::label)
        .containsExactly("police", "ambulance", "fire", "marine", "mountain");
    assertThat(entry("114").categories()).isEmpty();
  }

  @Test
  void aSecondGenerationSimIsReadAsOneFile() {
    always();
    module
        .answers(DESCRIBE, success("000000096FB7040005F04401020000"))
        .answers("+CRSM=176,28599,0,0,9", success("11f0ffffffff11f9ff"))
        .start(SimState.READY);
    assertThat(digits()).containsExactly("110", "119");
  }

  @Test
  void aMissingRecordEndsTheFile() {
    always();
    usim("11F5FF04", "", "").answers("+CRSM=178,28599,2,4,4", "+CRSM: 106,131");
    module.start(SimState.READY).pass(60);
    assertThat(digits()).containsExactly("115");
    assertThat(module.sent()).filteredOn(each -> each.startsWith("+CRSM")).hasSize(3);
  }

  @Test
  void aBadRecordCostsOnlyItself() {
    always();
    usim("A1B1FF01", "no hex", "11F5FF04").start(SimState.READY);
    assertThat(digits()).containsExactly("115");
  }

  @Test
  void aChangedSimIsReadAgain() {
    usim("11F5FF04").start(SimState.READY);
    usim("11F4FF02").sim(SimState.READY);
    assertThat(digits()).containsExactly("112", "911", "114");
    module.sim(SimState.ABSENT);
    assertThat(digits()).isEqualTo(NO_SIM);
  }

  @Test
  void theNumbersHoldWhileARestartedModuleIsRead() {
    usim("11F5FF04").start(SimState.READY).hold(true).start(SimState.READY);
    assertThat(digits()).contains("115");
  }

  @Test
  void anAnswerFromARemovedSimIsIgnored() {
    usim("11F5FF04").start(SimState.ABSENT).hold(true).sim(SimState.READY).answerOne();
    module.sim(SimState.ABSENT).hold(false);
    assertThat(module.sent()).contains("+CRSM=178,28599,1,4,4");
    assertThat(digits()).isEqualTo(NO_SIM);
  }

  @Test
  void aLockedSimIsReadWithoutItsPin() {
    usim("11F5FF04").start(SimState.LOCKED);
    assertThat(digits()).containsExactly("112", "911", "115");
    assertThat(module.sent()).noneMatch(each -> each.contains("CPIN"));
  }

  @Test
  void aLockedSimThatCannotBeReadCountsAsNone() {
    module.fails(DESCRIBE, Result.CME_ERROR).start(SimState.LOCKED);
    assertThat(digits()).isEqualTo(NO_SIM);
  }

  @Test
  void aBusySimIsReadLater() {
    module.fails(DESCRIBE, Result.CME_ERROR).start(SimState.READY).pass(3);
    usim("11F5FF04").pass(4);
    assertThat(digits()).contains("115");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"+CRSM: 148,8", "+CRSM: 144,0,\"62\"", "+CRSM: 144,0,6207820542210000FF", "what"})
  void nonsenseLeavesTheDefaultsAndIsGivenUp(String nonsense) {
    module.answers(DESCRIBE, nonsense).start(SimState.READY).pass(3600);
    assertThat(digits()).isEqualTo(EMPTY_SIM);
    assertThat(module.timesSent(DESCRIBE)).isEqualTo(5);
  }
}
