package ecall.deploy;

import static org.assertj.core.api.Assertions.assertThat;

import ecall.ivs.call.Mode;
import ecall.ivs.config.UnitConfig;
import ecall.ivs.health.Fault;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

class ManualTest {
  @Test
  void troubleshootingHasARowForEachFaultAndNoOther() throws IOException {
    String page = Files.readString(Path.of("../docs/troubleshooting.md"));
    String faults = page.substring(page.indexOf("## Faults"), page.indexOf("## Symptoms"));
    assertThat(faults.lines().filter(row -> row.startsWith("| `")).map(row -> row.split("`")[1]))
        .containsExactlyInAnyOrderElementsOf(
            Arrays.stream(Fault.values()).map(Fault::label).toList());
  }

  @Test
  void theExampleIsInTestModeAndHasNoProblem() throws Exception {
    Path example = Path.of("src/layout/share/ivs/ivs.toml");
    assertThat(UnitConfig.check(example).take()).isEmpty();
    assertThat(UnitConfig.load(example).call().mode()).isEqualTo(Mode.TEST);
  }
}
