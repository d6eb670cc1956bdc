package ecall.simulator.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.parallel.ExecutionMode.CONCURRENT;

import ecall.simulator.car.Impact;
import ecall.simulator.module.Dialect;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;

/** The real unit as a process: its signals, its files and the commands that ask it. */
@Execution(CONCURRENT)
class UnitProcessTest {
  @TempDir private Path folder;
  private Bench bench;

  @AfterEach
  void close() {
    bench.close();
  }

  private void start(Consumer<UnitSettings> edit) throws IOException {
    bench = Bench.open(Vehicle.demo(Dialect.STANDARD), edit);
    bench.unit().start();
    until(() -> bench.unit().isArmed() && bench.car().adapter().isOpen());
    until(() -> bench.status().get("sim").getAsString().equals("ready"));
  }

  private void crash() {
    bench.car().crash(Impact.FRONT);
    until(() -> bench.psap().msds().size() == 1);
  }

  /** The exit status, a space, and all that the command printed. */
  private String ivs(String... words) throws IOException {
    List<String> line = new ArrayList<>(List.of(words));
    line.addAll(List.of("--config", bench.configFile().toString()));
    Process process =
        UnitProcess.ivs(line.toArray(String[]::new)).redirectErrorStream(true).start();
    String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    return process.onExit().join().exitValue() + " " + printed;
  }

  private static void until(Callable<Boolean> condition) {
    await().atMost(Duration.ofSeconds(60)).ignoreExceptions().until(condition);
  }

  @Test
  void aSecondUnitOnTheSameFolderRefusesToStart() throws IOException {
    start(settings -> {});
    assertThat(ivs("run")).startsWith("1 ").contains("another unit is running");
    crash();
  }

  @Test
  void sigtermEndsTheUnitAndLeavesTheCallUpForTheNext() throws IOException {
    start(settings -> {});
    crash();
    Process unit = bench.unit().process();
    unit.toHandle().destroy();
    assertThat(unit.onExit().join().exitValue()).isZero();
    bench.unit().start();
    until(() -> ivs("status").contains("connected (crash"));
    assertThat(bench.psap().calls()).hasSize(1);
    assertThat(bench.psap().inCall()).isTrue();
  }

  @Test
  void aMistakeAndABadDiskAreFaultsThatStopNoCall() throws IOException {
    Path file = Files.createFile(folder.resolve("state"));
    start(settings -> settings.set("state_dir", file.toString()).set("call.sos_hodl", "1s"));
    until(() -> bench.status().get("faults").toString().contains("storage"));
    assertThat(ivs("status")).contains("config: ", "sos_hold", "storage: ", "Check that state_dir");
    crash();
  }

  @Test
  void theMuteLineIsHeldDuringACallAndALowBatteryIsAFault() throws IOException {
    Path brightness = Files.writeString(folder.resolve("brightness"), "0\n");
    Files.writeString(folder.resolve("capacity"), "3\n");
    start(
        settings ->
            settings
                .set("indicator.mute", folder.toString())
                .set("power.supply", folder.toString()));
    until(() -> bench.status().get("faults").toString().contains("power"));
    assertThat(brightness).hasContent("0");
    crash();
    until(() -> Files.readString(brightness).equals("1\n"));
    bench.module().clearDown();
    until(() -> Files.readString(brightness).equals("0\n"));
  }

  @Test
  void theCallCommandPlacesATestCallAndRefusesWhatItMay() throws IOException {
    start(settings -> settings.set("call.mode", "test"));
    assertThat(ivs("call", "112")).startsWith("1 ").containsIgnoringCase("test mode");
    assertThat(ivs("call", "112;ATH")).startsWith("2 ");
    assertThat(ivs("call", "test")).isEqualTo("0 Placed a test call.\n");
    until(() -> bench.psap().msds().size() == 1);
    assertThat(bench.psap().msds().get(0).msd().testCall()).isTrue();
    assertThat(bench.psap().calls()).hasSize(1);
  }
}
