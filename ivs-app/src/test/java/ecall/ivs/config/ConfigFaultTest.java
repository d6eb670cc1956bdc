package ecall.ivs.config;

import static org.assertj.core.api.Assertions.assertThat;

import ecall.ivs.health.ActiveFault;
import ecall.ivs.health.Faults;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class ConfigFaultTest {
  private static final String VALID =
      """
      vehicle = { vin = "ECALLEXAMPLE02020", type = "M1", propulsion = ["diesel"] }
      call = { mode = "test" }
      modem = { device = "/dev/ttyUSB2" }
      """;

  private static List<ActiveFault> faultsOf(String more) {
    Faults faults = new Faults(() -> {});
    ConfigFault.raise(UnitConfig.check(Path.of("ivs.toml"), VALID + more).take(), faults);
    return faults.active();
  }

  @Test
  void aFileWithoutMistakesIsNoFault() {
    assertThat(faultsOf("")).isEmpty();
  }

  @Test
  void aMistakeInTheFleetLinkIsMinor() {
    assertThat(faultsOf("[fleet]\nbroker = 'http://x'\n"))
        .singleElement()
        .matches(ActiveFault::minor);
  }

  @Test
  void aMistakeThatCostsThePositionIsNamedBeforeAMinorOne() {
    ActiveFault fault = faultsOf("[power]\nmin_charge = 200\n[gnss]\ndevice = 7\n").get(0);
    assertThat(fault.minor()).isFalse();
    assertThat(fault.cause()).contains("gnss.device");
  }
}
