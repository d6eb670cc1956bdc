package ecall.simulator.fleet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import ecall.simulator.bench.Bench;
import ecall.simulator.bench.UnitProcess;
import ecall.simulator.bench.Vehicle;
import ecall.simulator.car.Impact;
import ecall.simulator.module.Dialect;
import ecall.simulator.psap.ReceivedMsd;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.Callable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The whole unit, Mosquitto and {@code ivs fleet watch}, each a process of its own. */
@Tag("outside")
class KilledUnitTest {
  @TempDir private Path folder;
  private final List<Process> processes = new ArrayList<>();

  @AfterEach
  void stopAll() {
    processes.forEach(process -> process.destroyForcibly().onExit().join());
  }

  @Test
  void nothingIsLostWhenTheBrokerRestartsAndTheUnitIsKilledInAnIncident() throws IOException {
    int port = configureBroker();
    String url = "tcp://127.0.0.1:" + port;
    Process broker = startBroker();
    start(UnitProcess.ivs("fleet", "watch", "--json", "--id", "desk", "--broker", url), "watch");
    until(() -> Files.readString(folder.resolve("watch.err")).contains("watching"));

    try (Bench bench =
        Bench.open(Vehicle.demo(Dialect.STANDARD), s -> s.set("fleet.broker", url))) {
      bench.unit().start();
      until(() -> bench.unit().isArmed() && bench.car().adapter().isOpen());
      bench.car().crash(Impact.FRONT);
      until(() -> bench.psap().msds().size() == 1 && values("step").contains("connected"));

      broker.destroy();
      broker.onExit().join();
      bench.module().requestMsd();
      until(
          () -> bench.psap().msds().size() == 2 && outboxHolds(bench, bench.psap().msds().get(1)));
      bench.unit().kill();

      bench.unit().start();
      until(() -> bench.unit().isArmed() && bench.status().toString().contains("\"connected\""));
      startBroker();
      bench.module().requestMsd();
      until(() -> bench.psap().msds().size() == 3);
      bench.module().clearDown();
      until(() -> values("step").contains("ended"));

      assertThat(values("hex"))
          .isEqualTo(bench.psap().msds().stream().map(ReceivedMsd::hex).toList());
    }
    assertThat(values("step"))
        .containsSubsequence(
            "triggered", "dialled", "connected", "msd-sent", "resumed", "msd-sent", "ended");
    assertThat(values("kind")).doesNotContain("gap");
    assertThat(values("sequence")).startsWith("1");
    assertThat(values("stream").stream().distinct()).hasSize(1);
    assertThat(values("incident").stream().distinct()).hasSize(1);
  }

  private static boolean outboxHolds(Bench bench, ReceivedMsd msd) throws IOException {
    try (var files =
        Files.newDirectoryStream(bench.devices().folder().resolve("state/outbox"), "*.event")) {
      for (Path file : files) {
        if (HexFormat.of()
            .withUpperCase()
            .formatHex(Files.readAllBytes(file))
            .contains(msd.hex())) {
          return true;
        }
      }
    }
    return false;
  }

  /** The value of this key in each line that the backend has printed. */
  private List<String> values(String key) throws IOException {
    String printed = Files.readString(folder.resolve("watch.out"));
    List<String> values = new ArrayList<>();
    for (String line : printed.substring(0, printed.lastIndexOf('\n') + 1).lines().toList()) {
      JsonObject json = JsonParser.parseString(line).getAsJsonObject();
      if (json.has(key)) {
        values.add(json.get(key).getAsString());
      }
    }
    return values;
  }

  private int configureBroker() throws IOException {
    try (var free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      Files.write(
          folder.resolve("mosquitto.conf"),
          List.of(
              "user " + System.getProperty("user.name"),
              "listener " + free.getLocalPort() + " 127.0.0.1",
              "allow_anonymous true",
              "persistence true",
              "persistence_location " + folder + "/"));
      return free.getLocalPort();
    }
  }

  private Process startBroker() throws IOException {
    return start(
        new ProcessBuilder("/usr/sbin/mosquitto", "-c", folder + "/mosquitto.conf"), "broker");
  }

  private Process start(ProcessBuilder command, String name) throws IOException {
    Process process =
        command
            .redirectOutput(folder.resolve(name + ".out").toFile())
            .redirectError(folder.resolve(name + ".err").toFile())
            .start();
    processes.add(process);
    return process;
  }

  private static void until(Callable<Boolean> condition) {
    await()
        .atMost(Duration.ofSeconds(60))
        .ignoreExceptionsInstanceOf(IOException.class)
        .until(condition);
  }
}
