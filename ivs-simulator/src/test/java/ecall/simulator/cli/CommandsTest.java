package ecall.simulator.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.parallel.ExecutionMode.CONCURRENT;

import ecall.ivs.cli.CommandTree;
import ecall.simulator.bench.UnitProcess;
import ecall.vehicle.device.SerialLink;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Execution(CONCURRENT)
class CommandsTest {
  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();

  @TempDir private Path folder;

  @Test
  void theDemoTellsOneWholeEcall() {
    assertThat(ivs("demo")).as("%s%s", out, err).isZero();

    assertThat(out.toString())
        .containsSubsequence(
            "Crash from the front: frame 050#",
            "> AT+CECALL=3,1,",
            "MSD 1 arrives",
            "VIN: ECALLEXAMPLE02020",
            "< +CECN: 1",
            "MSD 2 arrives",
            "Clears down",
            "ended: cleared-down",
            "Passed.")
        .doesNotContain("AT+CLCC");
  }

  @Test
  void theStoriesAreListed() {
    assertThat(ivs("demo", "--list")).isZero();

    assertThat(out.toString().lines().map(line -> line.split(" ", 2)[0]))
        .contains("crash", "sos", "dropped-call", "call-back", "no-sim", "power-cut", "earthquake");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          demo powercut                   | did you mean "power-cut"?
          demo --dialect hayes            | --dialect is 3gpp, telit or voice
          simulate --port 70000           | --port is a number from 0 to 65535
          simulate --config missing.toml  | missing.toml
          simulate --nmea missing.nmea    | missing.nmea
          simulate --can-log pom.xml      | pom.xml holds no CAN frame
          """)
  void badInputIsNamedAndStartsNothing(String line, String message) {
    assertThat(ivs(line.split(" ", -1))).isEqualTo(2);

    assertThat(err.toString()).contains(message);
    assertThat(out.toString()).isEmpty();
  }

  @Test
  void aPortThatIsTakenIsNamed() throws IOException {
    try (ServerSocket taken = new ServerSocket(0, 0, InetAddress.getLoopbackAddress())) {
      assertThat(ivs("simulate", "--devices-only", "--port", "" + taken.getLocalPort())).isOne();

      assertThat(err.toString()).contains("port " + taken.getLocalPort(), "--port");
    }
  }

  @Test
  void anotherIvsCanDialOnTheDevicesAlone() throws Exception {
    Thread simulator = new Thread(() -> ivs("simulate", "--devices-only", "--port", "0"));
    simulator.start();
    Path modem;
    try {
      until(() -> out.toString().contains("Console:"));
      modem = Path.of(out.toString().lines().findFirst().orElseThrow().split(" +", 2)[1]);
      try (SerialLink link = SerialLink.open(modem, 115_200)) {
        link.write("AT+CECALL=2\r".getBytes(StandardCharsets.US_ASCII));
        until(() -> out.toString().contains("Manual eCall connected"));
      }
      assertThat(modem.resolveSibling("demo.dbc")).isNotEmptyFile();
    } finally {
      simulator.interrupt();
      simulator.join();
    }
    assertThat(modem.getParent()).doesNotExist();
  }

  @Test
  void theUnitDoesNotOutliveASimulatorThatIsKilled() throws IOException {
    Path output = folder.resolve("output");
    ProcessBuilder command = UnitProcess.ivs("simulate", "--port", "0");
    command.environment().put("JAVA_TOOL_OPTIONS", "-Djava.io.tmpdir=" + folder);
    Process simulator = command.redirectErrorStream(true).redirectOutput(output.toFile()).start();
    List<ProcessHandle> children;
    try {
      until(() -> Files.readString(output).contains("Is armed"));
      children = simulator.descendants().toList();
    } finally {
      simulator.destroyForcibly();
    }

    assertThat(children).hasSize(2);
    // One that is dead and not yet reaped has no command.
    until(() -> children.stream().allMatch(child -> child.info().command().isEmpty()));
  }

  private int ivs(String... arguments) {
    return CommandTree.create()
        .setOut(new PrintWriter(out, true))
        .setErr(new PrintWriter(err, true))
        .execute(arguments);
  }

  private static void until(Callable<Boolean> condition) {
    await().dontCatchUncaughtExceptions().atMost(Duration.ofSeconds(60)).until(condition);
  }
}
