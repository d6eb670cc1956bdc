package ecall.ivs.config;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds the manual's tables of keys to the code. */
class ManualTest {
  private static final Path DOCS = Path.of("..", "docs");
  private static final Pattern CODE = Pattern.compile("`([^`]+)`");

  /** Has every kind of table, since a table names its keys only when it is read. */
  private static final String EVERY_TABLE =
      """
      [bus]
      dbc = "car.dbc"
      e2e = [{ message = "M" }]
      message = [{ name = "M" }]
      crash = [{ "M.S" = {} }]
      impact.delta_v_x = {}
      [button]
      [fleet]
      """;

  @TempDir Path folder;

  @Test
  void everyKeyIsOnItsPage() throws IOException {
    Set<String> keys = validKeys();
    assertThat(keys).contains("call.t9", "bus.e2e.data_id", "button.key_code", "fleet.share");
    for (String key : keys) {
      boolean ofVehicle = key.startsWith("bus.") || key.startsWith("button.");
      if (ofVehicle || key.startsWith("fleet.")) {
        String name = key.substring(key.lastIndexOf('.') + 1);
        assertThat(Files.readString(DOCS.resolve(ofVehicle ? "vehicle.md" : "fleet.md")))
            .as(key)
            .containsPattern("`[^`\n]*\\b" + name + "\\b[^`\n]*`");
      } else if (keys.stream().noneMatch(other -> other.startsWith(key + "."))) {
        assertThat(rows()).as(key).anyMatch(row -> row.get(0).equals(key));
      }
    }
  }

  @Test
  void everyKeyInTheManualExists() throws IOException {
    assertThat(validKeys()).containsAll(rows().stream().map(row -> row.get(0)).toList());
  }

  @Test
  void writingADocumentedDefaultChangesNothing() throws Exception {
    String least =
        "vehicle.vin='ECALLEXAMPLE02020'\ncall.mode='test'\nmodem.device='m'\n"
            + "gnss.device='g'\npower.supply='p'\nservice.number='+493023125001'\n"
            + "fleet={broker='tcp://localhost',unit='u',share='incidents'}\n";
    List<List<String>> defaults = rows().stream().filter(row -> row.size() == 2).toList();
    assertThat(defaults).hasSizeGreaterThan(15);
    for (List<String> row : defaults) {
      String line = row.get(0) + " = " + row.get(1);
      assertThat(settings(least + line)).as(line).isEqualTo(settings(least));
    }
  }

  private List<Object> settings(String text) throws IOException, ConfigException {
    UnitConfig config = UnitConfig.load(Files.writeString(folder.resolve("ivs.toml"), text));
    return List.of(
        config.stateDir(),
        config.vehicle(),
        config.call(),
        config.readBus().sosHold(),
        config.modem(),
        config.gnss(),
        config.power(),
        config.alwaysNumbers(),
        config.takeProblems().stream().filter(problem -> !problem.warning()).toList());
  }

  private Set<String> validKeys() throws IOException {
    Files.writeString(
        folder.resolve("car.dbc"), "BO_ 1 M: 1 U\n SG_ S : 0|8@1+ (1,0) [0|0] \"\" U");
    return new TreeSet<>(UnitConfig.check(folder.resolve("ivs.toml"), EVERY_TABLE).validKeys());
  }

  /** Each row of the section "Keys": the key, and its default where that is a value. */
  private static List<List<String>> rows() throws IOException {
    String page = Files.readString(DOCS.resolve("configuration.md"));
    return page.split("\n## Keys\n", -1)[1]
        .split("\n## ", -1)[0]
        .lines()
        .filter(line -> line.startsWith("| `"))
        .map(line -> line.split("\\|", -1))
        .map(cells -> CODE.matcher(cells[1] + cells[2]).results().map(m -> m.group(1)).toList())
        .toList();
  }
}
