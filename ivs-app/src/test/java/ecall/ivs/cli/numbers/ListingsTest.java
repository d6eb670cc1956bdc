package ecall.ivs.cli.numbers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.google.gson.JsonParser;
import ecall.ivs.cli.Outcome;
import ecall.ivs.control.ControlClient;
import ecall.ivs.control.ControlServer;
import ecall.ivs.control.Reply;
import ecall.ivs.health.Fault;
import ecall.ivs.health.FaultSink;
import ecall.ivs.numbers.EmergencyNumbers;
import ecall.ivs.numbers.NumbersJson;
import ecall.ivs.warnings.Warning;
import ecall.ivs.warnings.WarningsJson;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code ivs numbers} and {@code ivs warnings}, over a real control socket. */
class ListingsTest implements FaultSink {
  private static final long NOW_MS = 300_000;

  private final ExecutorService unit = Executors.newSingleThreadExecutor();
  private volatile List<Warning> warnings =
      List.of(
          new Warning(0x1101, 0x3002, 0x0380, "44010", 0),
          new Warning(0x1103, 0x0010, 0x0700, "", NOW_MS));
  private Path config;

  @BeforeEach
  void startUnit(@TempDir Path folder) throws IOException {
    config = Files.writeString(folder.resolve("ivs.toml"), "control_socket = \"unit.sock\"\n");
    Path socket = folder.resolve("unit.sock");
    unit.submit(
        () -> {
          new ControlServer(socket, this::serve, this).run();
          return null;
        });
    await().until(new ControlClient(socket)::listening);
  }

  @AfterEach
  void stopUnit() {
    unit.shutdownNow();
  }

  private void serve(String request, Reply reply) throws IOException {
    switch (request) {
      case "numbers" -> reply.send(NumbersJson.of(new EmergencyNumbers(List.of()).inForce()));
      case "warnings" -> reply.send(WarningsJson.of(warnings, NOW_MS));
      case "warnings-follow" -> {
        for (Warning warning : warnings) {
          reply.send(WarningsJson.of(warning, NOW_MS));
        }
      }
      default -> throw new AssertionError(request);
    }
  }

  @Override
  public void raise(Fault fault, String cause) {
    throw new AssertionError(cause);
  }

  @Override
  public void clear(Fault fault) {}

  private Outcome ivs(String command, String... flags) {
    String[] args = new String[flags.length + 2];
    args[0] = command;
    args[1] = "--config=" + config;
    System.arraycopy(flags, 0, args, 2, flags.length);
    return Outcome.of(args);
  }

  @Test
  void numbersAreATableOrJson() {
    assertThat(ivs("numbers").out().lines()).hasSize(9).contains("112     default  -           -");
    assertThat(JsonParser.parseString(ivs("numbers", "--json").out()).getAsJsonArray()).hasSize(8);
  }

  @Test
  void warningsAreATableOrJson() {
    assertThat(ivs("warnings").out())
        .isEqualTo(
            """
            TYPE     AGE    ALERT      POP-UP  NETWORK  ID    SERIAL  UPDATE
            tsunami  5 min  yes        yes     44010    1101  3002    2
            test     0 min  no (test)  no      -        1103  0010    0
            """);
    assertThat(ivs("warnings", "--json").out()).isEqualTo(WarningsJson.of(warnings, NOW_MS) + "\n");
  }

  @Test
  void havingNoWarningsIsSaid() {
    warnings = List.of();
    assertThat(ivs("warnings").out()).isEqualTo("No public warnings.\n");
    assertThat(ivs("warnings", "--json").out()).isEqualTo("[]\n");
  }

  @Test
  void followStreamsALineForEachWarningAndFailsWhenTheUnitGoes() {
    Outcome outcome = ivs("warnings", "--follow");
    assertThat(outcome.out().lines().map(JsonParser::parseString))
        .containsExactlyElementsOf(WarningsJson.of(warnings, NOW_MS));
    assertThat(outcome.status()).isOne();
  }

  @Test
  void aMissingConfigurationIsNamed() throws IOException {
    Files.delete(config);
    assertThat(ivs("numbers").status()).isEqualTo(2);
    assertThat(ivs("warnings").err()).contains("ivs.toml");
  }
}
