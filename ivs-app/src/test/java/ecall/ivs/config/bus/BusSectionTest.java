package ecall.ivs.config.bus;

import static org.assertj.core.api.Assertions.assertThat;

import ecall.ivs.config.table.Problem;
import ecall.ivs.config.table.Problems;
import ecall.ivs.config.table.Table;
import ecall.ivs.incident.Mode;
import ecall.vehicle.bus.BusSettings;
import ecall.vehicle.bus.ButtonDevice;
import ecall.vehicle.bus.CanSource;
import ecall.vehicle.rule.Condition;
import ecall.vehicle.rule.Input;
import ecall.vehicle.rule.Reception;
import ecall.vehicle.rule.Rule;
import ecall.vehicle.rule.VehicleRules.Role;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BusSectionTest {
  private static final String DBC =
      """
      BO_ 64 Airbag: 8 X
       SG_ Level : 16|3@1+ (10,0) [0|70] "km/h" X
       SG_ Workshop : 24|1@1+ (1,0) [0|1] "" X
       SG_ Broken : 32|0@1+ (1,0) [0|1] "" X
      BO_ 96 Roof: 1 X
       SG_ Sos : 0|1@1+ (1,0) [0|1] "" X
      BO_ 2566844672 Truck: 1 X
       SG_ Hit : 0|1@1+ (1,0) [0|1] "" X
      BO_ 2566844673 Trailer: 1 X
      VAL_ 64 Level 0 "None" 4 "Severe" 5 "Severe" 7 "Invalid" ;
      BO_ 128 Vin: 17 X
      """
          + IntStream.rangeClosed(1, 17)
              .mapToObj(n -> " SG_ C" + (18 - n) + " : " + 8 * (n - 1) + "|8@1+ (1,0)\n")
              .collect(Collectors.joining());
  private static final String BUS = "[bus]\nslcan = 'can'\ndbc = 'car.dbc'\n";
  private static final String CRASH = "[[bus.crash]]\n'Airbag.Level' = 5\n";
  private static final String SOS = "[[bus.sos]]\n'Roof.Sos' = 1\n";

  @TempDir Path folder;
  private BusSettings settings;
  private List<String> mistakes;
  private List<String> warnings;

  private void read(String toml) throws IOException {
    read(toml, Mode.LIVE);
  }

  private void read(String toml, Mode mode) throws IOException {
    Files.writeString(folder.resolve("car.dbc"), DBC);
    Problems problems = new Problems();
    BusSection section = new BusSection(Table.parse(folder.resolve("ivs.toml"), toml, problems));
    settings = section.settings(mode, Duration.ZERO);
    section.review();
    List<Problem> all = problems.take();
    mistakes =
        all.stream().filter(p -> !p.warning()).map(p -> p.line() + ": " + p.message()).toList();
    warnings = all.stream().filter(Problem::warning).map(Problem::message).toList();
  }

  private List<Rule> rules(Role role) {
    return settings.rules().of(role);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "'Airbag.Level' = 5 | [5]",
        "Airbag.Level = [1, 0x2] | [1, 2]",
        "'Airbag.Level' = 'severe' | [4, 5]",
        "'Airbag.Level' = ['Severe', 6] | [4, 5, 6]",
        "'Airbag.Level' = { above = 40, except = 'Invalid' } | [5, 6]",
        "Airbag.Level = { at_least = 20, below = 40.0 } | [2, 3]",
        "'Airbag.Level' = { at_most = 10, except = [0] } | [1]",
        "'Airbag.Workshop' = true | [1]"
      })
  void aLineTakesValuesNamesOrThresholds(String line, String holding) throws IOException {
    read(BUS + "[[bus.crash]]\n" + line);
    assertThat(mistakes).isEmpty();
    Condition condition = rules(Role.CRASH).get(0).conditions().get(0);
    assertThat(LongStream.range(0, 8).filter(condition::holds).boxed().toList())
        .hasToString(holding);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "'Airbga.Workshop' = 0 | did you mean \"Airbag\"?",
        "'Airbag.Workshp' = 0 | did you mean \"Workshop\"?",
        "'Airbag.Sos' = 0 | did you mean \"Roof.Sos\"?",
        "Workshop = 0 | did you mean \"Airbag.Workshop\"?",
        "'Airbag.Broken' = 0 | car.dbc:4: Broken: the length in bits is 0",
        "'Airbag.Level' = 'Sever' | did you mean \"Severe\"?",
        "'Airbag.Level' = [4, 8] | 8 does not fit the signal, whose raw values go from 0 to 7",
        "'Airbag.Level' = -1 | does not fit",
        "'Airbag.Level' = 4.5 | must be a whole raw value",
        "'Airbag.Level' = [] | no value of the signal meets this",
        "'Airbag.Level' = {} | is empty",
        "'Airbag.Level' = { above = 70 } | its physical values go from 0.0 to 70.0",
        "'Airbag.Level' = { above = 1, belw = 3 } | did you mean \"below\"?",
        "'Airbag.Workshop' = 'Off' | it has no names",
        "'Airbag.Workshop' 0 | ``"
      })
  void aMistakeIsNamedAtItsLineAndDropsItsWholeTableOnly(String line, String says)
      throws IOException {
    read(BUS + "[[bus.crash]]\n'Truck.Hit' = 1\n" + line + "\n" + CRASH + SOS);
    assertThat(mistakes).singleElement().asString().startsWith("6: ").contains(says);
    assertThat(rules(Role.CRASH)).map(Rule::name).containsExactly("bus.crash at line 7");
    assertThat(rules(Role.SOS)).hasSize(1);
  }

  @Test
  void anEmptyTableIsNoRuleThatAlwaysHolds() throws IOException {
    read(BUS + "[[bus.crash]]\n");
    assertThat(mistakes).singleElement().asString().contains("is empty");
    assertThat(rules(Role.CRASH)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[[bus.e2e]]\nmessage = 'Airbag'\nprofile = 3\ndata_id = 1",
        "[[bus.e2e]]\nmessage = 'Airbag'\nprofile = 2\ndata_id = [1, 2]",
        "[[bus.e2e]]\nmessage = 'Airbag'\nprofile = 2\ndata_id = 1\noffset = 1",
        "[[bus.e2e]]\nmessage = 'Airbag'\nprofile = 5\ndata_id = 1\noffset = 6",
        "[[bus.e2e]]\nmessage = 'Airbag'\nprofile = 11\ndata_id = 1\ndata_id_mode = 'low'",
        "[[bus.e2e]]\nmessage = 'Airbag'\nprofile = 1\ndata_id = 1\ncounter_bit = 3",
        "[[bus.e2e]]\nmessage = 'Airbag'\nprofile = 2",
        "[[bus.e2e]]\nmessage = 'Airbga'\nprofile = 2\ndata_id = 1",
        "[[bus.e2e]]\nmesage = 'Airbag'\nprofile = 2\ndata_id = 1",
        "[[bus.E2E]]\nmessage = 'Airbag'\nprofile = 2\ndata_id = 1",
        "[[e2e]]\nmessage = 'Airbag'\nprofile = 2\ndata_id = 1",
        "[[can.e2e]]\nmessage = 'Airbag'",
        "[[bus.e2ee]]\nmessage = 'Airbag'\nprofile = 2",
        "[[bus e2e]]\nmessage = 'Airbag'\nprofile = 2\ndata_id = 1",
        "[fleet]\nmessage = 'Airbag'\nprofile = 2\ndata_id = 1",
        "[[message]]\nname = 'Airbag'\nfresh_for = '100ms'",
        "[[bus.message]]\nname = 'Airbag'\nfresh_for = 100"
      })
  void aMistakeAboutAMessageDropsItsRulesAndNoOthers(String table) throws IOException {
    read(BUS + CRASH + SOS + table);
    assertThat(mistakes).isNotEmpty();
    assertThat(rules(Role.CRASH)).isEmpty();
    assertThat(rules(Role.SOS)).hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[[bus.crash]]\n'Airbag.Level' = 5 # severe\n'Airbag.Workshop' = 0 # no test\n",
        "[[bus.crash]] # front\n'Airbag.Level' = 5\n# and\n; and\n'Airbag.Workshop' = 0\n",
        "crash = [{ 'Airbag.Level' = 5, # severe\n'Airbag.Workshop' = 0 # no test\n}]\n",
        "crash.'Airbag.Level' = 5 # severe\ncrash.'Airbag.Workshop' = 0\n"
      })
  void zerosAnywhereNeverLeaveHalfARule(String rule) throws IOException {
    for (int from = 0; from < rule.length(); from++) {
      for (int to = from + 1; to <= rule.length(); to += 3) {
        read(BUS + rule.substring(0, from) + "\0".repeat(to - from) + rule.substring(to));
        assertThat(mistakes).isNotEmpty();
        assertThat(rules(Role.CRASH)).allMatch(kept -> kept.conditions().size() == 2);
      }
    }
  }

  @Test
  void zerosCostOnlyTheTableThatTheyStartIn() throws IOException {
    read(BUS + CRASH + SOS + "# roof" + "\0".repeat(40));
    assertThat(mistakes).singleElement().asString().startsWith("8: holds zero bytes");
    assertThat(rules(Role.CRASH)).hasSize(1);
    assertThat(rules(Role.SOS)).isEmpty();
  }

  @Test
  void oneBadIgnitionRuleCostsThemAll() throws IOException {
    String ignition = "[[bus.ignition]]\n'Roof.Sos' = 1\n";
    read(BUS + CRASH + ignition);
    assertThat(rules(Role.IGNITION)).hasSize(1);
    read(BUS + CRASH + ignition + ignition.replace("1", "2"));
    assertThat(rules(Role.IGNITION)).isEmpty();
    assertThat(rules(Role.CRASH)).hasSize(1);
  }

  @Test
  void anE2eTableWithoutAMessageMightBeAboutAnyThatHasNone() throws IOException {
    String e2e = "[[bus.e2e]]\nprofile = 2\ndata_id = 1\n";
    read(BUS + CRASH + SOS + e2e + e2e + "message = 'Airbag'");
    assertThat(rules(Role.CRASH)).hasSize(1);
    assertThat(rules(Role.SOS)).isEmpty();
  }

  @Test
  void aMessagesTablesAreCombined() throws IOException {
    read(
        BUS
            + "id_mask = 0xFF\n"
            + CRASH
            + "[[bus.e2e]]\nmessage = 'Airbag'\nprofile = 11\ndata_id = 1\n"
            + "[[bus.message]]\nname = 'Airbag'\nfresh_for = '200ms'");
    Reception airbag =
        settings.rules().reception(rules(Role.CRASH).get(0).conditions().get(0).input().message());
    assertThat(airbag.freshFor()).hasMillis(200);
    assertThat(airbag.e2e()).isPresent();
    assertThat(airbag.matches(0x140, false)).as("the bus's mask is for 29-bit ids").isFalse();
  }

  @Test
  void oneBadSeatMakesTheCountUnknown() throws IOException {
    read(BUS + CRASH + "[[bus.seat]]\n'Roof.Sos' = 1\n[[bus.seat]]\n'Roof.Sos' = 2\n");
    assertThat(rules(Role.SEAT)).isEmpty();
    assertThat(rules(Role.CRASH)).hasSize(1);
  }

  @Test
  void doubtfulRulesAreKeptAndWarnedOf() throws IOException {
    read(
        BUS
            + "id_mask = 0x03FFFF00\n[[bus.crash]]\n'Airbag.Workshop' = 0\n"
            + "[[bus.crash]]\n'Airbag.Level' = { above = 0 }\n'Truck.Hit' = 1\n"
            + "[[bus.e2e]]\nmessage = 'Vin'\nprofile = 2\ndata_id = 1\n");
    assertThat(mistakes).isEmpty();
    assertThat(rules(Role.CRASH)).hasSize(2);
    assertThat(String.join("\n", warnings))
        .contains("all-zero frame", "the DBC names \"Invalid\"", "frames of Trailer")
        .contains("no rule uses Vin", "car.dbc:4");
  }

  @Test
  void aStarStandsForTheVinsNumberedSignals() throws IOException {
    read(BUS + "vin = 'Vin.C*'");
    assertThat(settings.rules().vin().parts())
        .map(Input::name)
        .hasSize(17)
        .startsWith("Vin.C1", "Vin.C2")
        .endsWith("Vin.C17");
    read(BUS + "vin = ['Vin.C1']\nvin_prefix = 'w'");
    assertThat(mistakes).singleElement().asString().contains("hold 2 characters");
  }

  @Test
  void readsTheImpactsSignals() throws IOException {
    read(
        BUS
            + "[bus.impact]\nfront = { 'Truck.Hit' = 1 }\ndelta_v_x = 'Airbag.Level'\n"
            + "delta_v_y = { signal = 'Airbag.Level', factor = -1, except = 'Invalid' }");
    assertThat(mistakes).isEmpty();
    assertThat(rules(Role.FRONT)).hasSize(1);
    assertThat(settings.rules().deltaV().orElseThrow().y().toKmh()).isEqualTo(-1);
    assertThat(settings.rules().deltaV().orElseThrow().y().valid().holds(7)).isFalse();
  }

  @Test
  void aRecordingIsASourceInTestModeOnly() throws IOException {
    String toml = "[bus]\nreplay = 'car.dbc'\ndbc = 'car.dbc'\n";
    read(toml, Mode.TEST);
    assertThat(settings.source()).hasValue(new CanSource.Replay(folder.resolve("car.dbc")));
    read(toml, Mode.LIVE);
    assertThat(settings.source()).isEmpty();
    assertThat(mistakes).singleElement().asString().contains("needs mode = \"test\"");
  }

  @Test
  void aMissingDbcLeavesTheWiredButton() throws IOException {
    read(BUS.replace("car", "lost") + CRASH + "[button]\ndevice = 'event0'\nkey_code = 256");
    assertThat(mistakes).singleElement().asString().endsWith("lost.dbc does not exist");
    assertThat(settings.button()).hasValue(new ButtonDevice(folder.resolve("event0"), 256));
  }
}
