package ecall.ivs.cli.fleet;

import static ecall.ivs.fleet.Samples.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import ecall.ivs.call.Step;
import ecall.ivs.cli.CommandTree;
import ecall.ivs.fleet.Samples;
import ecall.ivs.fleet.TestBroker;
import ecall.ivs.line.CallType;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WatchCommandTest {
  private static final String EVENTS = "ecall/v1/van-17/events";

  @TempDir private static Path folder;
  private static TestBroker broker;

  /** The command, on a thread of its own. */
  private static final class Watch implements AutoCloseable {
    final StringWriter out = new StringWriter();
    final StringWriter err = new StringWriter();
    final PrintWriter pipe = new PrintWriter(out);
    final CompletableFuture<Integer> status = new CompletableFuture<>();
    final Thread thread;

    Watch(String options) {
      var command = CommandTree.create().setOut(pipe).setErr(new PrintWriter(err, true));
      thread =
          new Thread(() -> status.complete(command.execute(("fleet watch " + options).split(" "))));
      thread.start();
    }

    static Watch connected(String options) {
      Watch watch = new Watch("--broker " + broker.url() + " " + options);
      eventually(() -> assertThat(watch.err.toString()).contains("watching"));
      return watch;
    }

    List<String> lines(int count) {
      eventually(() -> assertThat(out.toString()).endsWith("\n").hasLineCount(count));
      return out.toString().lines().toList();
    }

    @Override
    public void close() {
      thread.interrupt();
      status.join();
    }
  }

  @BeforeAll
  static void startBroker() throws IOException {
    broker = new TestBroker(folder);
  }

  @AfterAll
  static void stopBroker() {
    broker.close();
  }

  @Test
  void theManualShowsTheTable() throws IOException {
    try (Watch watch = Watch.connected("--no-session")) {
      publish(1, 2, 2, 3, 4, 5);
      assertThat(Files.readString(Path.of("../docs/fleet.md")))
          .contains(String.join("\n", watch.lines(6)));
    }
  }

  @Test
  void jsonHasTheMsdAndTheGaps() throws IOException {
    try (Watch watch = Watch.connected("--no-session --json")) {
      publish(1, 3);
      List<JsonObject> lines =
          watch.lines(3).stream()
              .map(line -> JsonParser.parseString(line).getAsJsonObject())
              .toList();

      assertThat(lines.get(0).toString())
          .contains("\"incident\":\"5eed00007c419a02\"", "\"trigger\":\"crash\"");
      assertThat(lines.get(1).toString()).contains("\"kind\":\"gap\"", "\"first\":2,\"last\":2");
      assertThat(lines.get(2).get("hex").getAsString()).isEqualTo(Samples.MSD_HEX);
      assertThat(lines.get(2).getAsJsonObject("msd").get("latitudeMas").getAsInt())
          .isEqualTo(187_996_428);
    }
  }

  @Test
  void aCallToThePrivateServiceShowsItsCallerAndWhyItFellBack() throws IOException {
    try (Watch table = Watch.connected("--no-session");
        Watch json = Watch.connected("--no-session --json")) {
      broker.publish(
          EVENTS,
          fromCaller(new Step.Dialled(1, Step.Route.SERVICE, CallType.AUTOMATIC), 2),
          fromCaller(new Step.FellBack(Step.Fallback.NOT_ANSWERED), 3));

      assertThat(table.lines(3).get(1)).endsWith("service, attempt 1, from +447700900017");
      assertThat(table.lines(3).get(2)).endsWith("fell back to the eCall: not-answered");
      assertThat(json.lines(2).get(0))
          .contains("\"callerId\":\"+447700900017\"", "\"route\":\"service\"");
      assertThat(json.lines(2).get(1))
          .contains("\"step\":\"fell-back\"", "\"reason\":\"not-answered\"");
    }
  }

  private static byte[] fromCaller(Step step, long sequence) {
    return Samples.numbered(step, sequence).toBuilder()
        .setCallerId("+447700900017")
        .build()
        .toByteArray();
  }

  @Test
  void itMissesNothingWhileItIsDownOrCannotPrint() throws IOException {
    Watch.connected("--id desk").close();
    publish(1);
    try (Watch watch = Watch.connected("--id desk")) {
      assertThat(watch.lines(2).get(1)).endsWith("triggered: crash");
      watch.pipe.close();
      publish(2);
      assertThat(watch.status.join()).isOne();
    }
    try (Watch watch = Watch.connected("--id desk")) {
      eventually(() -> assertThat(watch.out.toString()).contains("dialled"));
    }
  }

  @Test
  void junkIsReportedAndSkipped() throws IOException {
    try (Watch watch = Watch.connected("--no-session")) {
      broker.publish(EVENTS, new byte[] {-1}, new byte[300_000]);
      publish(1);
      assertThat(watch.lines(2).get(1)).endsWith("triggered: crash");
      assertThat(watch.err.toString())
          .contains("not a message of fleet.proto", "longer than 16384 octets");
    }
  }

  @Test
  void aRefusedLoginEndsIt() throws IOException {
    Path password = Files.writeString(folder.resolve("password"), "hunter2");
    Watch watch =
        new Watch("--broker " + broker.url() + " --username me --password-file " + password);
    assertThat(watch.status.join()).isOne();
    assertThat(watch.err.toString()).contains("refused the login").doesNotContain("hunter2");
  }

  @ParameterizedTest
  @CsvSource({
    "--group all, needs --id",
    "--group a/b --id x, --group must not hold /",
    "--ca-file ca.pem, begins with ssl://",
    "--alpn mqtt, --alpn needs a --broker",
    "--password-file p, needs --username",
    "--username me --password-file nowhere, nowhere does not exist"
  })
  void badOptionsAreNamed(String options, String message) {
    Watch watch = new Watch("--broker " + broker.url() + " " + options);
    assertThat(watch.status.join()).isEqualTo(2);
    assertThat(watch.err.toString()).contains(message);
  }

  private static void publish(int... sequences) throws IOException {
    broker.publish(
        EVENTS,
        IntStream.of(sequences)
            .mapToObj(n -> Samples.numbered(Samples.CRASH.get(n - 1), n).toByteArray())
            .toArray(byte[][]::new));
  }
}
