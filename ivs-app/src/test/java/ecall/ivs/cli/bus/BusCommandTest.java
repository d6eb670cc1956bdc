package ecall.ivs.cli.bus;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import ecall.ivs.cli.CommandTree;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BusCommandTest {
  private static final String DBC =
      """
      BO_ 64 Airbag: 2 X
       SG_ Level : 0|3@1+ (1,0) [0|7] "" X
       SG_ Volts : 8|8@1+ (0.1,0) [0|0] "V" X
      BO_ 96 Roof: 1 X
       SG_ Sos : 0|1@1+ (1,0) [0|1] "" X
      BO_ 97 Wide: 12 X
       SG_ Big : 0|64@1+ (1,0) [0|0] "" X
       SG_ Real : 64|32@1+ (1,0) [0|0] "" X
      VAL_ 64 Level 5 "Severe\u001b[2J" ;
      SIG_VALTYPE_ 97 Real : 1;
      """;
  private static final String RULES =
      """
      [bus]
      dbc = "car.dbc"
      [[bus.crash]]
      "Airbag.Level" = 5
      [[bus.sos]]
      "Roof.Sos" = 1
      """;

  @TempDir Path folder;
  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();

  @BeforeEach
  void writeFiles() throws IOException {
    Files.writeString(folder.resolve("car.dbc"), DBC);
    Files.writeString(folder.resolve("ivs.toml"), RULES);
  }

  private int run(String command, String log, String... options) throws IOException {
    Path drive = Files.writeString(folder.resolve("drive.log"), log);
    boolean decode = command.equals("decode");
    Path file = folder.resolve(decode ? "car.dbc" : "ivs.toml");
    Stream<String> fixed =
        Stream.of("bus", command, decode ? "--dbc" : "--config", file.toString(), drive.toString());
    return CommandTree.create()
        .setOut(new PrintWriter(out))
        .setErr(new PrintWriter(err))
        .execute(Stream.concat(fixed, Stream.of(options)).toArray(String[]::new));
  }

  private List<JsonObject> objects() {
    return out.toString()
        .lines()
        .map(line -> JsonParser.parseString(line).getAsJsonObject())
        .toList();
  }

  @Test
  void decodePrintsATableWithUnitsAndHarmlessNames() throws IOException {
    assertThat(run("decode", "(1.5) can0 040#0503\n(1.6) can0 7FF#\nnoise\n")).isZero();
    assertThat(out.toString().replaceAll(" +", " "))
        .isEqualTo("1.500000 can0 040#0503 Airbag\n Level 5 \"Severe\\u001b[2J\"\n Volts 0.3 V\n");
    assertThat(err.toString()).contains("drive.log:3: warning: 1 garbled line", "1 of 2 frames");
  }

  @Test
  void decodeGivesValidJsonForEveryValueAndOmitsWhatAShortFrameLacks() throws IOException {
    run("decode", "can0 040#05\ncan0 061##0FFFFFFFFFFFFFFFF0000C07F\n", "--json", "--raw");
    assertThat(objects())
        .map(frame -> frame.get("signals").toString())
        .containsExactly("{\"Level\":5}", "{\"Big\":18446744073709551615,\"Real\":null}");
  }

  @Test
  void decodeFiltersByMessageAndChannel() throws IOException {
    run("decode", "a 040#\nb 060#\na 060#\n", "--json", "--message", "Roof", "--channel", "a");
    assertThat(objects()).map(frame -> frame.get("line").getAsInt()).containsExactly(3);
  }

  @Test
  void badInputIsNamedAndExitsWith2() throws IOException {
    assertThat(run("decode", DBC)).isEqualTo(2);
    assertThat(run("decode", "a 040#\n", "--channel", "b")).isEqualTo(2);
    assertThat(run("decode", "a 040#\n", "--message", "Rof")).isEqualTo(2);
    assertThat(run("decode", "a 040#\n", "--id-mask", "-1")).isEqualTo(2);
    assertThat(err.toString())
        .contains("drive.log:1: not a candump", "no frame on channel", "\"Roof\"?", "--id-mask");
  }

  @Test
  void findingNothingIsSaid() throws IOException {
    assertThat(run("decode", "")).isZero();
    assertThat(err.toString()).contains("drive.log is empty");
    assertThat(run("decode", "\n")).isEqualTo(2);
    assertThat(run("replay", "")).isEqualTo(2);
    assertThat(run("replay", "# only a remark\n")).isEqualTo(2);
    assertThat(err.toString()).contains("holds no CAN data frame");
    assertThat(run("decode", "a 7FF#00\n")).isZero();
    assertThat(err.toString()).contains("Nothing was decoded");
  }

  @ParameterizedTest
  @CsvSource({
    "2364540158, 0CF00401, 0x03FFFF00",
    "2150760448, 10321058, 0x03FFE000",
    "2566844926, 18FEFC00, "
  })
  void theMaskThatWouldMatchIsNamed(long dbcId, String seen, String mask) throws IOException {
    String truck = "BO_ " + dbcId + " Truck: 1 X\n SG_ Hit : 0|1@1+ (1,0) [0|1] \"\" X\n";
    Files.writeString(folder.resolve("car.dbc"), DBC + truck);
    Files.writeString(folder.resolve("ivs.toml"), RULES + "[[bus.crash]]\n'Truck.Hit' = 1\n");
    run("decode", "a " + seen + "#00\n");
    run("replay", "a " + seen + "#00\n");
    if (mask == null) {
      assertThat(err.toString()).doesNotContain("mask");
    } else {
      assertThat(err.toString()).contains("--id-mask " + mask, "id_mask = " + mask);
    }
  }

  @Test
  void aFlawInTheDbcIsNamedAndFailsOnlyIfNothingIsDecoded() throws IOException {
    Files.writeString(folder.resolve("car.dbc"), DBC.replace("0|1@1+", "0|1@3+"));
    assertThat(run("decode", "a 040#05\n")).isZero();
    assertThat(err.toString()).contains("car.dbc:5: Sos: the byte order is above 1");
    assertThat(run("decode", "a 060#01\n")).isEqualTo(2);
  }

  @Test
  void replayTellsEachCallByItsFrameAndRule() throws IOException {
    String log = "(1.0) a 060#00\n(1.1) a 060#01\n(1.2) a 040#05\n(2.1) a 060#01\n(2.2) a 040#05\n";
    assertThat(run("replay", log, "--expect", "2")).isZero();
    assertThat(out.toString())
        .contains("line 3 (1.200000): crash call on 040#05, by bus.crash at line 3")
        .contains("line 4 (2.100000): sos call on 060#01, by bus.sos at line 5")
        .endsWith("2 calls would have been placed.\n");
    assertThat(run("replay", log, "--expect", "0")).isOne();
  }

  @Test
  void aDriveWithoutARulesMessageProvesNothingAboutIt() throws IOException {
    assertThat(run("replay", "(1.0) a 060#00\n(9.0) a 060#00\n", "--expect", "0")).isOne();
    assertThat(out.toString())
        .contains("Airbag: never appeared", "fault crash-sensor", "Not tested: bus.crash")
        .contains("longest gap 8.000 s (stale after 1.500 s)");
  }

  @Test
  void replayCountsFramesThatFailE2eAndCallsOnNone() throws IOException {
    String e2e = "[[bus.e2e]]\nmessage = 'Airbag'\nprofile = 2\ndata_id = 1\n";
    Files.writeString(folder.resolve("ivs.toml"), RULES + e2e);
    run("replay", "(1.0) a 040#0500\n", "--json");
    assertThat(objects()).hasSize(1);
    assertThat(objects().get(0).get("calls").getAsInt()).isZero();
    assertThat(objects().get(0).get("e2eFailures").getAsInt()).isOne();
  }

  @Test
  void replayRefusesRulesWithAMistake() throws IOException {
    Files.writeString(folder.resolve("ivs.toml"), RULES.replace("Level", "Levle"));
    assertThat(run("replay", "(1.0) a 040#05\n")).isEqualTo(2);
    assertThat(err.toString()).contains("ivs.toml:4", "did you mean \"Level\"?");
    assertThat(out.toString()).isEmpty();
  }
}
