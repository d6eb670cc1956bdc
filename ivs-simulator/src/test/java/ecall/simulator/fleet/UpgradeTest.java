package ecall.simulator.fleet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import ecall.ivs.fleet.v1.Event;
import ecall.msd.Msd;
import ecall.simulator.bench.Bench;
import ecall.simulator.bench.UnitSettings;
import ecall.simulator.bench.Vehicle;
import ecall.simulator.car.Impact;
import ecall.simulator.module.Dialect;
import ecall.simulator.network.FarEnds.CallCentre;
import ecall.simulator.psap.ReceivedMsd;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The released unit is replaced by today's in the middle of an incident, and the released {@code
 * ivs fleet watch} listens throughout. {@code .ci/checks/compatibility} builds the release.
 */
@Tag("outside")
class UpgradeTest {
  private static final String RELEASED = System.getProperty("ivs.released");
  private static final String CURRENT = System.getProperty("ivs.launcher");

  @TempDir private Path folder;
  private final ProcessBuilder unit = new ProcessBuilder();
  private Bench bench;
  private Process backend;

  @AfterEach
  void stop() {
    backend.destroyForcibly();
    bench.close();
  }

  @Test
  void aCallThatIsUpIsTakenOver() throws IOException {
    crashOnTheRelease(true);
    until(() -> bench.psap().msds().size() == 1 && isConnected());
    upgrade();
    until(this::isConnected);
    bench.module().requestMsd();
    until(() -> bench.psap().msds().size() == 2);

    assertThat(bench.psap().calls()).hasSize(1);
    Msd before = decode(bench.psap().msds().get(0).hex());
    Msd after = decode(bench.psap().msds().get(1).hex());
    assertThat(after.messageId()).isEqualTo(before.messageId() + 1);
    assertThat(after.timestamp()).isEqualTo(before.timestamp());
    expectTheWholeIncidentAtTheBackend();
    assertThat(printed("hex"))
        .isEqualTo(bench.psap().msds().stream().map(ReceivedMsd::hex).toList());
  }

  @Test
  void aCrashThatHasNotGotThroughIsCalledIn() throws IOException {
    crashOnTheRelease(false);
    until(() -> bench.status().getAsJsonObject("fleet").get("waiting").getAsInt() >= 3);
    bench.car().drive(); // Only the journal knows of the crash now.
    upgrade();
    bench.module().setCoverage(true);
    until(() -> bench.psap().msds().size() == 1 && isConnected());

    expectTheWholeIncidentAtTheBackend();
    Msd firstTried = decode(printed("hex").get(0));
    assertThat(decode(bench.psap().msds().get(0).hex()).timestamp())
        .isEqualTo(firstTried.timestamp());
  }

  @Test
  void theReleasedBackendReadsEveryEventOfAPrivateServiceThatFallsBack() throws IOException {
    open(
        CURRENT,
        settings ->
            settings
                .set("service.number", Bench.CALL_CENTRE)
                .set("service.caller_id", "+447700900017"));
    bench.module().setCallCentre(CallCentre.BUSY);
    start();
    until(() -> bench.status().getAsJsonObject("fleet").get("online").getAsBoolean());
    bench.car().crash(Impact.FRONT);
    until(() -> printed("step").contains("connected"));

    expectEveryEventPrinted();
    assertThat(bench.fleet().events()).anyMatch(Event::hasFellBack);
    assertThat(printed("step")).containsSubsequence("triggered", "dialled", "unknown", "dialled");
    assertThat(printed("route")).startsWith("unknown", "ecall-with-msd");
  }

  private void crashOnTheRelease(boolean coverage) throws IOException {
    // The release knows no ignition.
    open(RELEASED, settings -> settings.remove("bus.ignition"));
    bench.fleet().setCut(true);
    bench.module().setCoverage(coverage);
    start();
    bench.car().crash(Impact.FRONT);
  }

  private void open(String launcher, Consumer<UnitSettings> edit) throws IOException {
    bench =
        Bench.open(
            Vehicle.demo(Dialect.STANDARD),
            edit,
            config -> unit.command(launcher, "run", "--config", config.toString()));
    backend =
        new ProcessBuilder(
                RELEASED, "fleet", "watch", "--json", "--broker", bench.fleet().backendUrl())
            .redirectOutput(folder.resolve("out").toFile())
            .redirectError(folder.resolve("err").toFile())
            .start();
    until(() -> Files.readString(folder.resolve("err")).contains("watching"));
  }

  private void start() throws IOException {
    bench.unit().start();
    until(() -> bench.unit().isArmed() && bench.car().adapter().isOpen());
    until(() -> bench.status().getAsJsonObject("gnss").get("trusted").getAsBoolean());
    until(() -> bench.status().getAsJsonArray("faults").isEmpty());
  }

  /** As the package does it: SIGTERM, and a start on the same files. */
  private void upgrade() throws IOException {
    bench.unit().process().toHandle().destroy();
    until(() -> !bench.unit().isRunning());
    unit.command().set(0, CURRENT);
    start();
  }

  private void expectTheWholeIncidentAtTheBackend() throws IOException {
    bench.fleet().setCut(false);
    bench.module().clearDown();
    until(() -> printed("ending").contains("cleared-down"));
    assertThat(printed("step")).containsSubsequence("triggered", "dialled", "resumed", "ended");
    assertThat(printed("incident").stream().distinct()).hasSize(1);
    expectEveryEventPrinted();
  }

  private void expectEveryEventPrinted() throws IOException {
    long last = bench.fleet().events().stream().mapToLong(Event::getSequence).max().orElseThrow();
    until(() -> printed("sequence").size() >= last);
    assertThat(printed("sequence"))
        .startsWith(
            LongStream.rangeClosed(1, last).mapToObj(Long::toString).toArray(String[]::new));
    assertThat(printed("stream").stream().distinct()).hasSize(1);
    assertThat(folder.resolve("err")).content().doesNotContain("skipped");
  }

  private boolean isConnected() {
    return bench.status().getAsJsonObject("call").get("state").getAsString().equals("connected");
  }

  private static Msd decode(String hex) {
    return Msd.decode(HexFormat.of().parseHex(hex));
  }

  /** The value of this key in each whole line that the released backend has printed. */
  private List<String> printed(String key) throws IOException {
    String text = Files.readString(folder.resolve("out"));
    return text.substring(0, text.lastIndexOf('\n') + 1)
        .lines()
        .map(line -> JsonParser.parseString(line).getAsJsonObject())
        .filter((JsonObject json) -> json.has(key))
        .map(json -> json.get(key).getAsString())
        .toList();
  }

  private static void until(Callable<Boolean> condition) {
    await().atMost(Duration.ofSeconds(90)).ignoreExceptions().until(condition);
  }
}
