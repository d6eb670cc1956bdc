package ecall.ivs.fleet;

import static ecall.ivs.fleet.Samples.crash;
import static ecall.ivs.fleet.Samples.eventually;
import static ecall.ivs.fleet.v1.Status.Presence.PRESENCE_ONLINE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ecall.ivs.cli.backend.Backend;
import ecall.ivs.cli.backend.BackendSettings;
import ecall.ivs.fleet.mqtt.Broker;
import ecall.ivs.fleet.mqtt.Connection;
import ecall.ivs.fleet.mqtt.Topics;
import ecall.ivs.incident.Mode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("outside")
class MosquittoTest {
  private static final String MORE =
      """
      issue backend-2 backend-2 extendedKeyUsage=clientAuth
      issue van-18 van-18 extendedKeyUsage=clientAuth
      openssl req -x509 $key -subj '/CN=van-17' -keyout other.key -out other.pem
      """;

  @TempDir private Path folder;
  private final Deque<AutoCloseable> open = new ArrayDeque<>();
  private final Samples.FleetFault fault = new Samples.FleetFault();
  private Mosquitto broker;

  @BeforeEach
  void startBroker() throws Exception {
    broker = new Mosquitto(folder, MORE);
    open.push(broker);
  }

  @AfterEach
  void stopAll() throws Exception {
    for (AutoCloseable each : open) {
      each.close();
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "genrsa -out k 2048",
        "genrsa -traditional -out k 2048",
        "ecparam -genkey -name prime256v1 -out k",
        "ecparam -genkey -name secp384r1 -noout -out k",
        "genpkey -algorithm EC -pkeyopt ec_paramgen_curve:P-521 -out k",
        "genpkey -algorithm ed25519 -out k"
      })
  void mutualTlsWorksWithEachKindOfKey(String keygen) throws Exception {
    broker.shell(
        "openssl "
            + keygen
            + "; openssl req -x509 -key k -subj /CN=van-17 -CA ca.pem -CAkey ca.key -out c; cat k c >both");
    Heard heard = backend("backend-1", null);
    crash(unit(broker.at("localhost", "ca.pem", "both", null)));
    eventually(() -> assertThat(heard.events).hasSize(5));
    assertThat(fault.causesSeen).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "127.0.0.1, ca.pem,    van-17.pem, van-17.key, is not for the name 127.0.0.1",
    "localhost, other.pem, van-17.pem, van-17.key, is from an unknown CA",
    "localhost,          , van-17.pem, van-17.key, is from an unknown CA",
    "localhost, ca.pem,    other.pem,  other.key,  the broker refused the client certificate",
    "localhost, ca.pem,              ,           , the broker wants a client certificate",
    "localhost, ca.pem,    van-17.pem, van-18.key, is not the client certificate's key"
  })
  void aWrongCertificateIsAFaultThatNamesItsCause(
      String host, String ca, String cert, String key, String cause) {
    unit(broker.at(host, ca, cert, key));
    eventually(() -> assertThat(fault.cause).isNotEmpty());
    assertThat(fault.cause).contains(cause);
  }

  @Test
  void certificatesAreCheckedByTheDateThatTheUnitHas() {
    long later = System.currentTimeMillis() + Duration.ofDays(4000).toMillis();
    assertThatThrownBy(() -> open(broker.as("van-17"), later))
        .hasMessageContaining("van-17.pem has expired");
    assertThatThrownBy(() -> open(broker.at("localhost", "ca.pem", null, null), later))
        .hasMessageContaining("the broker's certificate has expired");

    FleetLink link = link(broker.as("van-17"));
    link.utc(0);
    link.start();
    eventually(() -> assertThat(link.state().problem()).startsWith("TLS waits for the date"));
    link.utc(System.currentTimeMillis());
    eventually(() -> assertThat(link.state().online()).isTrue());
    assertThat(fault.causesSeen).isEmpty();
  }

  @Test
  void aUnitCannotWriteToAnothersTopic() throws IOException {
    Heard heard = backend("backend-1", null);
    open(broker.as("van-18"), System.currentTimeMillis())
        .publish(
            Topics.events("van-17"),
            Samples.numbered(Samples.CRASH.get(0), 99).toByteArray(),
            false);
    crash(unit(broker.as("van-17")));
    eventually(() -> assertThat(heard.sequences()).contains(5L));
    assertThat(heard.sequences()).containsExactly(1L, 2L, 3L, 4L, 5L);
  }

  @Test
  void aBackendThatIsAwayOverARestartMissesNothing() throws Exception {
    backend("backend-1", null);
    open.pop().close();
    FleetLink link = unit(broker.as("van-17"));
    crash(link);
    eventually(() -> assertThat(link.state().sent()).isEqualTo(5));
    broker.stop();
    crash(link);
    broker.start();
    eventually(() -> assertThat(link.state().sent()).isEqualTo(10));

    Heard heard = backend("backend-1", null);
    eventually(() -> assertThat(heard.sequences()).hasSize(10).isSorted());
    eventually(() -> assertThat(heard.status().getPresence()).isEqualTo(PRESENCE_ONLINE));
    assertThat(fault.causesSeen).isEmpty();
  }

  @Test
  void aGroupSplitsTheEvents() {
    Heard one = backend("backend-1", "dispatch");
    Heard two = backend("backend-2", "dispatch");
    crash(unit(broker.as("van-17")));
    eventually(
        () ->
            assertThat(Stream.concat(one.sequences().stream(), two.sequences().stream()))
                .containsExactlyInAnyOrder(1L, 2L, 3L, 4L, 5L));
    assertThat(one.events).hasSizeBetween(1, 4);
    assertThat(one.complaints).isEmpty();
  }

  @Test
  void aTopicThatPahoCannotReadDoesNotJamABackend() throws Exception {
    broker.shell("printf 'user van-18\\ntopic write #\\n' >>ivs.acl");
    broker.stop();
    broker.start();
    Heard heard = backend("backend-1", null);
    broker.shell(
        "mosquitto_pub -h localhost -p "
            + broker.port
            + " --cafile ca.pem --cert van-18.pem --key van-18.key -q 1 -n -t \"$(printf 'ecall/v1/\\360\\237\\232\\220/events')\"");
    crash(unit(broker.as("van-17")));
    eventually(() -> assertThat(heard.events).hasSize(5));
    assertThat(heard.complaints).singleElement().asString().startsWith("ecall/v1/????/events");
  }

  @Test
  void theManualsPythonBackendPrintsTheCrash() throws Exception {
    backend("backend-1", null); // Makes the session, so that the script need not be first.
    open.pop().close();
    Files.copy(Path.of("src/main/proto/fleet.proto"), folder.resolve("fleet.proto"));
    Files.writeString(folder.resolve("backend.py"), Mosquitto.manual("python"));
    broker.shell("protoc --python_out=. fleet.proto");
    Path out = folder.resolve("out");
    Process python =
        new ProcessBuilder("/usr/bin/python3", "backend.py", "localhost", "" + broker.port)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(out.toFile())
            .start();
    open.push(python::destroy);
    crash(unit(broker.as("van-17")));
    eventually(() -> assertThat(out).hasContent("van-17: ECALLEXAMPLE02020 at 52.22123 5.23870"));
  }

  private Heard backend(String name, String group) {
    Heard heard = new Heard("van-17");
    open.push(Backend.start(new BackendSettings(broker.as(name), name, true, group), heard));
    eventually(() -> assertThat(heard.connected).isTrue());
    return heard;
  }

  private Connection open(Broker as, long utcMs) throws IOException {
    Connection connection = new Connection(as, "any", () -> {});
    open.push(connection);
    connection.open(utcMs);
    return connection;
  }

  private FleetLink link(Broker as) {
    var link =
        new FleetLink(
            new FleetSettings(as, "van-17", Share.INCIDENTS, 100, true),
            folder,
            "1",
            Mode.LIVE,
            fault);
    open.push(link);
    return link;
  }

  private FleetLink unit(Broker as) {
    FleetLink link = link(as);
    link.start();
    return link;
  }
}
