package ecall.ivs.fleet;

import static ecall.ivs.fleet.Samples.eventually;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import ecall.ivs.call.IncidentEvent;
import ecall.ivs.call.Step;
import ecall.ivs.fleet.mqtt.Broker;
import ecall.ivs.fleet.mqtt.Connection;
import ecall.ivs.fleet.mqtt.LinkException;
import ecall.ivs.health.Fault;
import ecall.ivs.incident.Mode;
import java.lang.ref.Reference;
import java.lang.ref.WeakReference;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FootprintTest {
  private static final String MARK = "the link starts";

  @TempDir private Path folder;

  // Paho sleeps for 0.3 s in each connect, so they run side by side.
  @Test
  void aThousandConnectionsThatEndInEveryWayLeaveNoThreadAndNoObject() throws Exception {
    List<Reference<Connection>> ended = new ArrayList<>();
    ExecutorService pool = Executors.newFixedThreadPool(100);
    try (var broker = new TestBroker(folder);
        var down = new Relay(broker.port());
        var silent = new Relay(broker.port())) {
      down.set(Relay.State.DOWN);
      silent.set(Relay.State.SILENT);
      List<Callable<Reference<Connection>>> attempts = new ArrayList<>();
      for (int i = 0; i < 1000; i++) {
        int n = i;
        attempts.add(
            () -> attempt(n, n % 4 == 0 ? down.url() : n % 4 == 1 ? silent.url() : broker.url()));
      }
      for (Future<Reference<Connection>> each : pool.invokeAll(attempts)) {
        ended.add(each.get());
      }
      pool.shutdown();

      eventually(
          () ->
              assertThat(Thread.getAllStackTraces().keySet())
                  .noneMatch(thread -> thread.getName().matches("(?i)mqtt.*")));
      eventually(
          () -> {
            System.gc();
            assertThat(ended).allMatch(each -> each.refersTo(null));
          });
    }
  }

  private static Reference<Connection> attempt(int n, String url) {
    Broker at = Broker.at(url);
    boolean doomed = n % 4 < 2;
    var timeout = Duration.ofMillis(n % 4 == 1 ? 1 + n % 400 : 60_000);
    var broker =
        new Broker(at.address(), null, null, null, null, null, null, at.keepAlive(), timeout);
    try (var connection = new Connection(broker, "unit-" + n, () -> {})) {
      try {
        connection.open(0);
        connection.publish("leak", new byte[1], false);
        assertThat(doomed).isFalse();
        if (n % 4 == 2) {
          connection.disconnect();
        }
      } catch (LinkException e) {
        assertThat(doomed).as(e.reason()).isTrue();
      }
      return new WeakReference<>(connection);
    }
  }

  @Test
  void nothingHeavyIsLoadedBeforeTheStartAndNoTlsWithoutSsl() throws Exception {
    try (var broker = new TestBroker(folder)) {
      String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
      Process process =
          new ProcessBuilder(
                  java,
                  "-XX:TieredStopAtLevel=1",
                  "-verbose:class",
                  "-cp",
                  System.getProperty("java.class.path"),
                  Unit.class.getName(),
                  broker.url(),
                  folder.toString())
              .redirectErrorStream(true)
              .start();
      String[] loaded = new String(process.getInputStream().readAllBytes(), UTF_8).split(MARK);

      assertThat(process.waitFor())
          .as(() -> String.join("", loaded).replaceAll("(?m)^\\[.*\n", ""))
          .isZero();
      assertThat(
              loaded[0]
                  .lines()
                  .filter(
                      line ->
                          line.matches(
                              ".*] (org.eclipse.paho|com.google.protobuf|ecall.ivs.fleet.v1|javax.net).*")))
          .isEmpty();
      assertThat(
              loaded[1]
                  .lines()
                  .filter(line -> line.matches(".*] (sun.security.ssl.SSL|java.util.logging).*")))
          .isEmpty();
      assertThat(loaded[1]).contains("] org.eclipse.paho", "] com.google.protobuf");
    }
  }

  /** Uses a link as the unit does, in a JVM of its own. */
  static final class Unit {
    public static void main(String[] args) {
      var settings = FleetSettings.of(args[0], "van-17", Share.INCIDENTS);
      try (var link =
          new FleetLink(settings, Path.of(args[1]), "1", Mode.LIVE, new Samples.FleetFault())) {
        link.faults(Set.of(Fault.GNSS));
        link.utc(System.currentTimeMillis());
        link.event(new IncidentEvent(1, 0, 60_000, new Step.Connected()));
        link.state();
        System.out.println(MARK);
        link.start();
        for (int i = 0; i < 6000 && link.state().sent() == 0; i++) {
          LockSupport.parkNanos(10_000_000);
        }
      }
    }
  }
}
