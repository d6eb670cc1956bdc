package ecall.ivs.cli.setup;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import ecall.ivs.cli.CommandTree;
import ecall.ivs.cli.Outcome;
import ecall.ivs.config.UnitConfig;
import ecall.ivs.incident.Mode;
import ecall.msd.VehicleType;
import ecall.vehicle.bus.CanSource;
import ecall.vehicle.gnss.GnssSettings;
import ecall.vehicle.rule.VehicleRules.Role;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

class InitCommandTest {
  private static final String VIN = "ECALLEXAMPLE02020";

  @TempDir Path root;
  private Path file;
  private String dbc;
  private final StringWriter said = new StringWriter();

  @BeforeEach
  void makeMachine() throws IOException {
    file = root.resolve("etc/ivs.toml");
    put("dev/ivs/modem", "");
    put("dev/ttyUSB1", "");
    put("sys/class/net/can1/type", "280\n");
    put("sys/class/net/eth0/type", "1\n");
    dbc =
        put(
            "car.dbc",
            """
            BO_ 64 Airbag: 1 Unit
             SG_ Crash : 0|3@1+ (1,0) [0|7] "" Unit
             SG_ Test : 3|1@1+ (1,0) [0|1] "" Unit
            VAL_ 64 Crash 4 "very hard" 0 "none" ;
            """);
  }

  @Test
  void answersMakeAValidFileInTestModeAndAWrongOneIsAskedAgain() throws Exception {
    String answers =
        String.join("\r\n", "short", VIN, "n1", "diesel, electric", "7", "1", "", "1", "1", dbc)
            + "\nAirbag.Crsh=4\nAirbag.Crash = very hard, 5 Airbag.Test=0\n";
    assertThat(init(answers)).as(said.toString()).isZero();
    assertThat(said.toString())
        .contains(
            "has 5 characters",
            "no choice 7",
            "1  can1",
            "Airbag.Crash  (3 bits, from Unit)  0=\"none\"")
        .contains("No signal of the DBC file looks like it")
        .contains("did you mean")
        .doesNotContain("eth0");
    UnitConfig config = UnitConfig.load(file);
    assertThat(config.call().mode()).isEqualTo(Mode.TEST);
    assertThat(config.vehicle().type()).isEqualTo(VehicleType.N1);
    assertThat(config.modem().device()).isEqualTo(root.resolve("dev/ivs/modem"));
    assertThat(config.gnss()).isEqualTo(new GnssSettings.Serial(root.resolve("dev/ttyUSB1"), 9600));
    assertThat(config.readBus().source()).contains(new CanSource.SocketCan("can1"));
    assertThat(config.readBus().rules().of(Role.CRASH).get(0).conditions()).hasSize(2);
    assertThat(Files.getPosixFilePermissions(file))
        .isEqualTo(PosixFilePermissions.fromString("rw-r-----"));
    assertThat(Outcome.of("check", "--config", file.toString()).status()).isZero();
  }

  @Test
  void flagsAloneAreEnoughAndTheirTextStaysText() throws Exception {
    String port = "/dev/a\"\nmode = \"live\\";
    assertThat(init("", "--vin", VIN, "--modem", port, "--gnss", "gpsd")).isZero();
    UnitConfig config = UnitConfig.load(file);
    assertThat(config.modem().device()).hasToString(port);
    assertThat(config.gnss()).isEqualTo(new GnssSettings.Gpsd("localhost", 2947));
    assertThat(config.call().mode()).isEqualTo(Mode.TEST);
  }

  @Test
  void theIgnitionAndACanableAreWrittenDown() throws Exception {
    String flags =
        "--vin " + VIN + " --modem /dev/x --can /dev/ivs/can --ignition Airbag.Test=1 --dbc " + dbc;
    assertThat(init("", flags.split(" "))).isZero();

    assertThat(UnitConfig.load(file).readBus().rules().of(Role.IGNITION)).hasSize(1);
    assertThat(file).content().contains("\nslcan_dialect = \"canable\"");
    assertThat(said.toString()).contains("Candidates for [[bus.crash]]", "Airbag.Crash ");
  }

  @Test
  void existingFileIsLeftAlone() throws IOException {
    put("etc/ivs.toml", "mine");
    assertThat(init("", "--vin", VIN, "--modem", "/dev/x")).isEqualTo(1);
    assertThat(file).hasContent("mine");
  }

  @Test
  void wrongFlagOrMissingAnswerWritesNothing() {
    assertThat(init("", "--vin", "123", "--modem", "/dev/x", "--dialect", "telti")).isEqualTo(2);
    assertThat(init("", "--vin", VIN, "--modem", "/dev/x", "--can", "can0")).isEqualTo(2);
    assertThat(init("", "--vin", VIN, "--modem", "/dev/x", "--dbc", dbc)).isEqualTo(2);
    assertThat(init(VIN + "\n")).isEqualTo(2);
    assertThat(said.toString())
        .contains("--vin: ", "--dialect: ", "--dbc: ", "--dbc needs --can", "the input ended");
    assertThat(file).doesNotExist();
  }

  @Test
  void checkListsAllMistakesAndPointsToInitWhenThereIsNoFile() throws IOException {
    assertThat(Outcome.of("check", "--config", file.toString()).err()).contains("'ivs init'");
    put("etc/ivs.toml", "[call]\nmdoe = 'test'\n");
    Outcome done = Outcome.of("check", "--config", file.toString());
    assertThat(done.status()).isEqualTo(2);
    assertThat(done.err())
        .contains(file + ":2: call.mdoe", "vehicle.vin: is missing", "modem.device: is missing")
        .endsWith("has 4 mistakes\n");
  }

  private int init(String answers, String... flags) {
    var command =
        new InitCommand(new ByteArrayInputStream(answers.getBytes(UTF_8)), new DeviceScan(root));
    return new CommandLine(command)
        .setExecutionExceptionHandler(CommandTree.create().getExecutionExceptionHandler())
        .setOut(new PrintWriter(said))
        .setErr(new PrintWriter(said))
        .execute(
            Stream.concat(Stream.of("--config", file.toString()), Stream.of(flags))
                .toArray(String[]::new));
  }

  private String put(String name, String text) throws IOException {
    Files.createDirectories(root.resolve(name).getParent());
    return Files.writeString(root.resolve(name), text).toString();
  }
}
