package ecall.ivs.fleet;

import static ecall.ivs.fleet.Samples.crash;
import static ecall.ivs.fleet.Samples.eventually;
import static ecall.ivs.fleet.v1.Status.Presence.PRESENCE_LOST;
import static ecall.ivs.fleet.v1.Status.Presence.PRESENCE_ONLINE;
import static ecall.ivs.fleet.v1.Status.Presence.PRESENCE_STOPPED;
import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ecall.ivs.call.IncidentEvent;
import ecall.ivs.call.Step;
import ecall.ivs.cli.backend.Backend;
import ecall.ivs.cli.backend.BackendSettings;
import ecall.ivs.fleet.mqtt.Backoff;
import ecall.ivs.fleet.mqtt.Broker;
import ecall.ivs.fleet.mqtt.BrokerAddress;
import ecall.ivs.fleet.v1.Event;
import ecall.ivs.fleet.v1.Status;
import ecall.ivs.health.Fault;
import ecall.ivs.incident.Mode;
import ecall.ivs.warnings.Warning;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FleetLinkTest {
  private static TestBroker broker;
  private static int units;

  @TempDir private Path state;
  private final String unit = "van-" + ++units;
  private final Heard heard = new Heard(unit);
  private final Samples.FleetFault fault = new Samples.FleetFault();
  private final List<FleetLink> links = new ArrayList<>();
  private Duration keepAlive = Broker.DEFAULT_KEEP_ALIVE;
  private Duration timeout = Broker.DEFAULT_TIMEOUT;
  private Path passwordFile;
  private Relay relay;
  private Backend backend;

  @BeforeAll
  static void startBroker(@TempDir Path folder) throws IOException {
    broker = new TestBroker(folder);
  }

  @AfterAll
  static void stopBroker() {
    broker.close();
  }

  @BeforeEach
  void listen() throws IOException {
    relay = new Relay(broker.port());
    backend =
        Backend.start(
            new BackendSettings(Broker.at(broker.url()), "for-" + unit, false, null), heard);
    eventually(() -> assertThat(heard.connected).isTrue());
  }

  @AfterEach
  void stop() throws IOException {
    links.forEach(FleetLink::close);
    backend.close();
    relay.close();
  }

  @Test
  void everyStepArrivesInOrderAlsoIfItCameBeforeTheStart() {
    FleetLink link = link(Share.INCIDENTS);
    crash(link);
    link.start();
    link.warning(new Warning(0x1101, 0x3000, 0x0380, "", 0));

    expectSequences(6);
    assertThat(
            HexFormat.of()
                .withUpperCase()
                .formatHex(heard.events.get(2).getMsdSent().getOctets().toByteArray()))
        .isEqualTo(Samples.MSD_HEX);
    assertThat(heard.events.get(5).getWarning().getType()).isEqualTo("tsunami");
    eventually(() -> assertThat(link.state()).isEqualTo(new LinkState(true, "", 0, 6, 0, 0)));
    eventually(() -> assertThat(state.resolve("outbox").toFile().list()).containsExactly("ledger"));
  }

  @Test
  void statusFollowsTheFaultsTheLinkAndTheStop() {
    FleetLink link = online(Share.STATUS);
    link.faults(Set.of(Fault.CRASH_SENSOR, Fault.GNSS));
    eventually(
        () -> assertThat(heard.status().getFaultsList()).containsExactly("gnss", "crash-sensor"));
    relay.set(Relay.State.DOWN);
    expectPresence(PRESENCE_LOST);
    relay.set(Relay.State.UP);
    expectPresence(PRESENCE_ONLINE);
    link.close();
    expectPresence(PRESENCE_STOPPED);
    assertThat(fault.causesSeen).isEmpty();
  }

  @Test
  void statusLevelTellsNothingOfAnIncidentAndErasesAnOldOutbox() {
    FleetLink before = link(Share.INCIDENTS);
    crash(before);
    before.close();
    eventually(() -> assertThat(state.resolve("outbox/5.event")).exists());

    FleetLink link = online(Share.STATUS);
    crash(link);
    link.warning(new Warning(0x1101, 0x3000, 0x0380, "", 0));
    link.close();

    expectPresence(PRESENCE_STOPPED);
    assertThat(heard.statuses).hasSize(2);
    assertThat(heard.events).isEmpty();
    eventually(() -> assertThat(state).isEmptyDirectory());
  }

  @Test
  void eventsOutlastAnOutageAndARestartWithoutAFault() {
    relay.set(Relay.State.DOWN);
    FleetLink first = started(Share.INCIDENTS);
    crash(first);
    eventually(() -> assertThat(relay.accepted).hasValueGreaterThan(6));
    first.close();

    crash(started(Share.INCIDENTS));
    relay.set(Relay.State.UP);

    expectSequences(10);
    assertThat(heard.events.stream().map(Event::getStream).distinct()).hasSize(1);
    assertThat(fault.causesSeen).isEmpty();
  }

  @Test
  void eventsThatALinkSwallowsAreSentAgainInOrder() {
    passThrough(Relay.State.SILENT);
  }

  @Test
  void anEventWhoseAcknowledgementIsLostIsHeardOnce() {
    passThrough(Relay.State.DEAF);
  }

  private void passThrough(Relay.State trouble) {
    timeout = Duration.ofSeconds(1);
    FleetLink link = online(Share.INCIDENTS);
    relay.set(trouble);
    crash(link);
    eventually(() -> assertThat(relay.swallowed).hasPositiveValue());
    relay.set(Relay.State.UP);
    expectSequences(5);
  }

  @Test
  void anIdleLinkThatHasDiedIsFoundByItsPing() {
    keepAlive = Duration.ofSeconds(1);
    FleetLink link = online(Share.STATUS);
    relay.set(Relay.State.DEAF);
    eventually(() -> assertThat(link.state().problem()).endsWith("does not answer"));
  }

  @Test
  void anEventPastItsTimeIsErasedAndCounted() {
    relay.set(Relay.State.SILENT);
    FleetLink link = started(Share.INCIDENTS);
    link.event(new IncidentEvent(1, 0, 200, new Step.Connected()));
    eventually(() -> assertThat(link.state().expired()).isOne());
    eventually(() -> assertThat(state.resolve("outbox").toFile().list()).containsExactly("ledger"));
    relay.set(Relay.State.UP);
    relay.cut();
    eventually(() -> assertThat(heard.status().getEventsExpired()).isOne());
    assertThat(heard.events).isEmpty();
  }

  @Test
  void aBrokenDiskIsAFaultAndEventsStillGoOut() throws IOException {
    Files.writeString(state.resolve("outbox"), "a file where the folder should be");
    crash(started(Share.INCIDENTS));
    expectSequences(5);
    eventually(() -> assertThat(fault.cause).startsWith("fleet: cannot write to " + state));
    assertThat(fault.logged).as("a log line would date the eCall").isEmpty();
  }

  @Test
  void aRefusedLoginIsAFaultUntilThePasswordIsMended() throws IOException {
    passwordFile = Files.writeString(state.resolve("password"), "hunter2\n");
    FleetLink link = started(Share.STATUS);
    eventually(
        () ->
            assertThat(fault.cause)
                .isEqualTo("fleet: the broker refused the login: wrong user name or password"));
    assertThatThrownBy(() -> FleetProbe.check(settings(Share.STATUS), Mode.LIVE))
        .hasMessageContaining("login");

    Files.writeString(passwordFile, TestBroker.PASSWORD + "\r\n", UTF_16);
    eventually(() -> assertThat(link.state().online()).isTrue());
    eventually(() -> assertThat(fault.cause).isEmpty());
  }

  @Test
  void aPublisherThatDiesIsAFaultAndStartsAgainWhileErasureGoesOn() {
    relay.set(Relay.State.DOWN);
    AtomicBoolean broken = new AtomicBoolean(true);
    @SuppressWarnings("serial")
    Random failing =
        new Random() {
          @Override
          public double nextDouble() {
            if (broken.get()) {
              throw new StackOverflowError();
            }
            return 0;
          }
        };
    FleetLink link = link(Share.INCIDENTS);
    link.start(new Backoff(2, failing));
    eventually(() -> assertThat(fault.cause).contains("StackOverflowError"));
    link.event(new IncidentEvent(1, 0, 200, new Step.Connected()));
    eventually(() -> assertThat(link.state().expired()).isOne());
    eventually(() -> assertThat(state.resolve("outbox").toFile().list()).containsExactly("ledger"));

    broken.set(false);
    relay.set(Relay.State.UP);
    expectPresence(PRESENCE_ONLINE);
    eventually(() -> assertThat(fault.cause).isEmpty());
  }

  @Test
  void aStepThatCannotBeEncodedIsAFaultAndCostsOnlyItself() {
    FleetLink link = link(Share.INCIDENTS);
    link.event(Samples.event(new Step.Triggered(null, null)));
    crash(link);
    link.start();
    eventually(() -> assertThat(heard.sequences()).containsExactly(2L, 3L, 4L, 5L, 6L));
    assertThat(fault.cause).contains("an event was lost");
    assertThat(fault.logged).isEmpty();
  }

  @Test
  void moreThanTheInboxHoldsIsCountedAsDropped() {
    relay.set(Relay.State.SILENT);
    FleetLink link = link(Share.INCIDENTS);
    for (int i = 0; i < Inbox.LIMIT + 7; i++) {
      link.event(Samples.event(new Step.Connected()));
    }
    link.start();
    eventually(
        () ->
            assertThat(link.state().waiting() + link.state().dropped()).isEqualTo(Inbox.LIMIT + 7));
    assertThat(link.state().waiting()).isEqualTo(20);
    eventually(
        () ->
            assertThat(state.resolve("outbox").toFile().list())
                .hasSize(21)
                .doesNotContain("partial"));
  }

  private void expectSequences(int count) {
    eventually(() -> assertThat(heard.events).hasSize(count));
    assertThat(heard.sequences()).isSorted().startsWith(1L).endsWith((long) count);
    assertThat(heard.complaints).isEmpty();
  }

  private void expectPresence(Status.Presence presence) {
    eventually(() -> assertThat(heard.status().getPresence()).isEqualTo(presence));
  }

  private FleetLink online(Share share) {
    FleetLink link = started(share);
    expectPresence(PRESENCE_ONLINE);
    return link;
  }

  private FleetLink started(Share share) {
    FleetLink link = link(share);
    link.start(new Backoff(2, new Random(1)));
    return link;
  }

  private FleetLink link(Share share) {
    FleetLink link = new FleetLink(settings(share), state, "1.2.3", Mode.LIVE, fault);
    links.add(link);
    return link;
  }

  private FleetSettings settings(Share share) {
    String user = passwordFile == null ? null : unit;
    return new FleetSettings(
        new Broker(
            BrokerAddress.parse(relay.url()),
            null,
            null,
            null,
            user,
            passwordFile,
            null,
            keepAlive,
            timeout),
        unit,
        share,
        20,
        true);
  }
}
