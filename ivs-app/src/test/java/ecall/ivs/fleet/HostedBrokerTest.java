package ecall.ivs.fleet;

import static ecall.ivs.fleet.Samples.crash;
import static ecall.ivs.fleet.Samples.eventually;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ecall.ivs.cli.backend.Backend;
import ecall.ivs.cli.backend.BackendSettings;
import ecall.ivs.fleet.HostedBroker.Policy;
import ecall.ivs.fleet.mqtt.Backoff;
import ecall.ivs.fleet.mqtt.Broker;
import ecall.ivs.fleet.mqtt.BrokerAddress;
import ecall.ivs.fleet.v1.Event;
import ecall.ivs.fleet.v1.Status;
import ecall.ivs.incident.Mode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyStore;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Base64;
import java.util.Deque;
import java.util.Random;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class HostedBrokerTest {
  private static final Duration TIMEOUT = Duration.ofMinutes(2);

  @TempDir private Path state;
  private final Samples.FleetFault fault = new Samples.FleetFault();
  private final Deque<AutoCloseable> open = new ArrayDeque<>();
  private HostedBroker broker;
  private Path caFile;
  private String alpn;
  private boolean retain = true;

  @AfterEach
  void stop() throws Exception {
    for (AutoCloseable each : open) {
      each.close();
    }
  }

  // The time-out outlasts the test, so an event that waits for the status never arrives.
  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.MATCH_NONE, names = ".*(EVENT|LOGIN)")
  void noPolicyOnTheStatusHoldsUpAnEvent(Policy policy) throws IOException {
    host(policy);
    FleetLink link = started();
    eventually(
        () -> assertThat(broker.arrivalNanos.size() + broker.statuses.size()).isGreaterThan(1));
    crash(link);
    eventually(
        () ->
            assertThat(broker.events.stream().map(Event::getSequence).distinct())
                .containsExactly(1L, 2L, 3L, 4L, 5L));
  }

  @Test
  void aRefusedRetainedStatusIsSentUnretainedAndTheFaultNamesTheSetting() throws IOException {
    host(Policy.HANGS_UP_ON_A_RETAINED_MESSAGE);
    FleetLink link = started();
    eventually(() -> assertThat(fault.cause).contains("fleet.retain_status = false"));
    assertThat(broker.statuses).isNotEmpty();
    assertThat(link.online()).isTrue();
  }

  @Test
  void withTheSettingNothingIsRetained() throws IOException {
    host(Policy.REFUSES_A_RETAINED_WILL);
    retain = false;
    FleetProbe.check(settings(), Mode.LIVE);
    started();
    eventually(() -> assertThat(broker.statuses).hasSize(2));
    assertThat(broker.sawRetained).isFalse();
    assertThat(fault.causesSeen).isEmpty();
  }

  @Test
  void aBrokerThatRefusesEventsStillGetsTheStatus() throws IOException {
    host(Policy.HANGS_UP_ON_ANY_EVENT);
    FleetLink link = link();
    crash(link);
    link.start(new Backoff(20, new Random(1)));
    eventually(() -> assertThat(broker.statuses).isNotEmpty());
    eventually(() -> assertThat(fault.cause).contains("access list"));
  }

  @Test
  void doctorLogsInUnderTheUnitsIdAndLeavesItStopped() throws IOException {
    host(Policy.ALLOWS_ALL);
    FleetProbe.check(settings(), Mode.LIVE);
    assertThat(broker.statuses)
        .map(Status::getPresence)
        .containsExactly(Status.Presence.PRESENCE_STOPPED);
  }

  @ParameterizedTest
  @CsvSource({
    "HANGS_UP_ON_A_RETAINED_MESSAGE, fleet.retain_status = false",
    "REFUSES_A_RETAINED_WILL, fleet.retain_status = false",
    "HANGS_UP_ON_ANY_WILL, no status or last will on ecall/v1/van-17/status",
    "HANGS_UP_ON_ANY_STATUS, no status or last will on ecall/v1/van-17/status"
  })
  void doctorNamesWhatThePolicyForbids(Policy policy, String cause) throws IOException {
    host(policy);
    assertThatThrownBy(() -> FleetProbe.check(settings(), Mode.LIVE)).hasMessageContaining(cause);
  }

  @Test
  void aBackendLogsInAtMostOnceASecond() throws IOException {
    host(Policy.HANGS_UP_AFTER_THE_LOGIN);
    var settings = new BackendSettings(settings().broker(), HostedBroker.CLIENT, true, null);
    open.push(Backend.start(settings, (unit, event) -> {}));
    eventually(() -> assertThat(broker.arrivalNanos).hasSizeGreaterThan(2));
    // A lower bound, with room for a late accept.
    assertThat(broker.arrivalNanos.get(2) - broker.arrivalNanos.get(0))
        .isGreaterThan(1_500_000_000L);
  }

  @Test
  void aBrokerBehindHttpsIsReachedOnlyWithItsAlpnName() throws Exception {
    broker = new HostedBroker(Policy.ALLOWS_ALL, serverTls().getServerSocketFactory());
    open.push(broker);
    assertThatThrownBy(() -> FleetProbe.check(settings(), Mode.LIVE))
        .hasMessageContaining("before the login");
    alpn = "mqtt";
    assertThatThrownBy(() -> FleetProbe.check(settings(), Mode.LIVE))
        .hasMessage("the broker does not know the ALPN name mqtt");
    alpn = HostedBroker.ALPN;
    crash(started());
    eventually(() -> assertThat(broker.events).hasSize(5));
  }

  private SSLContext serverTls() throws Exception {
    String keytool = Path.of(System.getProperty("java.home"), "bin", "keytool").toString();
    String arguments =
        "-genkeypair -keyalg EC -alias a -keystore keys -storepass secret -dname CN=localhost"
            + " -ext san=ip:127.0.0.1 -startdate -1d";
    var command = new ProcessBuilder(arguments.split(" ")).directory(state.toFile());
    command.command().add(0, keytool);
    assertThat(command.start().waitFor()).isZero();
    char[] password = "secret".toCharArray();
    KeyStore keys = KeyStore.getInstance(state.resolve("keys").toFile(), password);
    String body = Base64.getMimeEncoder().encodeToString(keys.getCertificate("a").getEncoded());
    // As pasted from a web page, in one file with a key: indented, and after other text.
    String pem =
        "0 s:CN=localhost\n-----BEGIN PRIVATE KEY-----\nAAAA\n-----END PRIVATE KEY-----\n"
            + ("-----BEGIN CERTIFICATE-----\n" + body + "\n-----END CERTIFICATE-----").indent(2)
            + "the end";
    caFile = Files.writeString(state.resolve("ca.pem"), pem);
    KeyManagerFactory managers = KeyManagerFactory.getInstance("PKIX");
    managers.init(keys, password);
    SSLContext context = SSLContext.getInstance("TLS");
    context.init(managers.getKeyManagers(), null, null);
    return context;
  }

  private void host(Policy policy) throws IOException {
    broker = new HostedBroker(policy);
    open.push(broker);
  }

  private FleetLink started() {
    FleetLink link = link();
    link.start(new Backoff(2, new Random(1)));
    return link;
  }

  private FleetLink link() {
    FleetLink link = new FleetLink(settings(), state, "1.2.3", Mode.LIVE, fault);
    open.push(link);
    return link;
  }

  private FleetSettings settings() {
    var address = new BrokerAddress(caFile != null, "127.0.0.1", broker.port());
    var at =
        new Broker(
            address, caFile, null, null, null, null, alpn, Broker.DEFAULT_KEEP_ALIVE, TIMEOUT);
    return new FleetSettings(at, HostedBroker.CLIENT, Share.INCIDENTS, 20, retain);
  }
}
