package ecall.ivs.numbers;

import static org.assertj.core.api.Assertions.assertThat;

import ecall.ivs.incident.Mode;
import ecall.ivs.modem.SimState;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class DestinationTest {
  private static final List<EmergencyNumber> IN_FORCE =
      EmergencyNumber.merge(
          List.of(
              EmergencyNumber.of("911", Source.DEFAULT, List.of()),
              EmergencyNumber.of("110", Source.SIM, Category.urns(1)),
              EmergencyNumber.of("1530", Source.SIM, Category.urns(8)),
              EmergencyNumber.of("118", Source.SIM, Category.urns(16)),
              EmergencyNumber.of("100", Source.NETWORK, Category.urns(1 | 2)),
              EmergencyNumber.of("117", Source.NETWORK, Category.urns(1)),
              EmergencyNumber.of("118", Source.NETWORK, Category.urns(4)),
              EmergencyNumber.of("128", Source.NETWORK, List.of("urn:service:sos.gas"))));

  private static Decision live(String typed, SimState sim) {
    return Destination.decide(typed, IN_FORCE, Mode.LIVE, sim);
  }

  @ParameterizedTest
  @CsvSource({
    "police, 117",
    "POLICE, 117",
    "ambulance, 100",
    "FIRE, 118",
    "marine, 1530",
    "urn:service:sos.gas, 128",
    "URN:SERVICE:SOS.POLICE, 117",
    "urn:service:sos.police.municipal, 117",
    "urn:service:sos.poison, 112",
    "urn:service:sos.country-specific.xy.567, 112",
    "urn:service:sos, 112"
  })
  void aCategoryOrUrnPicksTheLocalNumber(String typed, String number) {
    for (SimState sim : SimState.values()) {
      assertThat(live(typed, sim)).isEqualTo(new Decision.Emergency(number));
    }
  }

  @Test
  void aHomeNumberThatMeansAnotherServiceHereIsNotPicked() {
    assertThat(live("mountain", SimState.READY)).isEqualTo(new Decision.Emergency("112"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"urn:service:sos.ecall.manual", "urn:service:sos.ecall.automatic", "ecall.manual"})
  void theEcallServicesMeanAnEcall(String typed) {
    assertThat(live(typed, SimState.ABSENT)).isEqualTo(new Decision.Ecall());
  }

  @ParameterizedTest
  @EnumSource
  void aListedNumberGoesOutWhateverTheSim(SimState sim) {
    assertThat(live("911", sim)).isEqualTo(new Decision.Emergency("911"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"999", "9110", "+911", "+4930123456"})
  void withASimAnyOtherNumberIsAnOrdinaryCall(String number) {
    assertThat(live(number, SimState.READY)).isEqualTo(new Decision.Ordinary(number));
  }

  @ParameterizedTest
  @CsvSource({"ABSENT, there is no SIM", "LOCKED, the SIM is locked"})
  void withoutAUsableSimOtherNumbersAreRefused(SimState sim, String reason) {
    assertThat(live("030123456", sim))
        .isInstanceOfSatisfying(
            Decision.Refused.class, refused -> assertThat(refused.reason()).startsWith(reason));
  }

  @Test
  void aLockedSimNeverBlocks112() {
    assertThat(live("112", SimState.LOCKED)).isEqualTo(new Decision.Emergency("112"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"911", "030123456", "police", "urn:service:sos", "urn:service:sos.ecall.manual"})
  void testModeRefusesEverything(String typed) {
    assertThat(Destination.decide(typed, IN_FORCE, Mode.TEST, SimState.READY))
        .isInstanceOf(Decision.Refused.class);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "+",
        "1+1",
        "1 12",
        "112\r",
        "112;+CFUN=0",
        "112I",
        "**61*+1812555673*11*25#",
        "*#06#",
        ">\"Doe Joe\"G",
        "١١٢",
        "polize",
        "tel:112",
        "urn:service:sos.",
        "urn:service:sos..gas",
        "urn:service:sosx",
        "urn:service:sos.a\nb",
        "urn:service:counseling",
        "1234567890123456789012345678901234567890123456789012345678901234"
      })
  void anythingElseIsAUsageError(String typed) {
    for (Mode mode : Mode.values()) {
      assertThat(Destination.decide(typed, IN_FORCE, mode, SimState.READY))
          .isEqualTo(new Decision.Invalid(Destination.syntaxError(typed)));
    }
  }
}
