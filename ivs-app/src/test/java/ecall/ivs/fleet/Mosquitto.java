package ecall.ivs.fleet;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import ecall.ivs.fleet.mqtt.Broker;
import ecall.ivs.fleet.mqtt.BrokerAddress;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;

/** Mosquitto on loopback, set up as the manual says: its certificates and deploy/mosquitto. */
final class Mosquitto implements AutoCloseable {
  final int port;

  private final Path folder;
  private Process process;

  /** {@code more} is shell commands, which may use the manual's {@code issue}. */
  Mosquitto(Path folder, String more) throws IOException, InterruptedException {
    this.folder = folder;
    try (var free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      port = free.getLocalPort();
    }
    shell(manual("sh").replace("broker.example", "localhost") + more);
    Path shipped = Path.of("../deploy/mosquitto");
    Files.copy(shipped.resolve("ivs.acl"), folder.resolve("ivs.acl"));
    Files.writeString(
        folder.resolve("mosquitto.conf"),
        "user "
            + System.getProperty("user.name")
            + "\npersistence_location "
            + folder
            + "/\n"
            + Files.readString(shipped.resolve("ivs.conf"))
                .replace("listener 8883", "listener " + port + " 127.0.0.1")
                .replace("/etc/mosquitto/certs", folder.toString())
                .replace("/etc/mosquitto", folder.toString()));
    start();
  }

  /** The manual's block of code in this language. */
  static String manual(String language) throws IOException {
    return Files.readString(Path.of("../docs/fleet.md"))
        .split("```" + language + "\n")[1]
        .split("```")[0];
  }

  void shell(String script) throws IOException, InterruptedException {
    Process shell =
        new ProcessBuilder("sh", "-ec", script)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .start();
    String output = new String(shell.getInputStream().readAllBytes(), UTF_8);
    assertThat(shell.waitFor()).as(output).isZero();
  }

  /** As the client whose files are {@code name}.pem and {@code name}.key. */
  Broker as(String name) {
    return at("localhost", "ca.pem", name + ".pem", name + ".key");
  }

  Broker at(String host, String ca, String cert, String key) {
    return new Broker(
        new BrokerAddress(true, host, port),
        file(ca),
        file(cert),
        file(key),
        null,
        null,
        null,
        Broker.DEFAULT_KEEP_ALIVE,
        Broker.DEFAULT_TIMEOUT);
  }

  private Path file(String name) {
    return name == null ? null : folder.resolve(name);
  }

  void start() throws IOException {
    process =
        new ProcessBuilder("/usr/sbin/mosquitto", "-c", folder + "/mosquitto.conf")
            .redirectErrorStream(true)
            .redirectOutput(folder.resolve("log").toFile())
            .start();
    Samples.eventually(() -> assertThat(listens() || !process.isAlive()).isTrue());
    assertThat(process.isAlive()).as(Files.readString(folder.resolve("log"))).isTrue();
  }

  private boolean listens() {
    try (var socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
      return socket.isConnected();
    } catch (IOException e) {
      return false;
    }
  }

  long pid() {
    return process.pid();
  }

  @Override
  public void close() {
    stop();
  }

  /** Stops it in good order. It can be started again. */
  void stop() {
    process.destroy();
    process.onExit().join();
  }
}
