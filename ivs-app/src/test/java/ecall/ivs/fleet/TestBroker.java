package ecall.ivs.fleet;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import ecall.ivs.fleet.mqtt.Broker;
import ecall.ivs.fleet.mqtt.Connection;
import ecall.ivs.fleet.mqtt.LinkException;
import io.moquette.BrokerConstants;
import io.moquette.broker.Server;
import io.moquette.broker.config.IConfig;
import io.moquette.broker.config.MemoryConfig;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Properties;

/** Moquette on loopback. It takes anonymous clients, and any user who has the password. */
public final class TestBroker implements AutoCloseable {
  public static final String PASSWORD = "sésame ouvre";

  private final Server server = new Server();

  public TestBroker(Path folder) throws IOException {
    Properties settings = new Properties();
    settings.setProperty(IConfig.HOST_PROPERTY_NAME, "127.0.0.1");
    settings.setProperty(IConfig.PORT_PROPERTY_NAME, "0");
    settings.setProperty(IConfig.DATA_PATH_PROPERTY_NAME, folder.toString());
    settings.setProperty(IConfig.PERSISTENCE_ENABLED_PROPERTY_NAME, "false");
    settings.setProperty(IConfig.WEB_SOCKET_PORT_PROPERTY_NAME, BrokerConstants.DISABLED_PORT_BIND);
    settings.setProperty(IConfig.BUFFER_FLUSH_MS_PROPERTY_NAME, "immediate");
    settings.setProperty(IConfig.ENABLE_TELEMETRY_NAME, "false");
    settings.setProperty(IConfig.NETTY_MAX_BYTES_PROPERTY_NAME, "1000000");
    server.startServer(
        new MemoryConfig(settings),
        List.of(),
        null,
        (client, user, password) -> Arrays.equals(password, PASSWORD.getBytes(UTF_8)),
        null);
    // It learns its port on another thread.
    Samples.eventually(() -> assertThat(port()).isPositive());
  }

  public int port() {
    return server.getPort();
  }

  public String url() {
    return "tcp://127.0.0.1:" + port();
  }

  /** Publishes these payloads, as any client might. */
  public void publish(String topic, byte[]... payloads) throws LinkException {
    try (var connection = new Connection(Broker.at(url()), "stranger", () -> {})) {
      connection.open(0);
      for (byte[] payload : payloads) {
        connection.publish(topic, payload, false);
      }
    }
  }

  @Override
  public void close() {
    // Netty idles for seconds on the way out, which no test needs to wait for.
    new Thread(server::stopServer).start();
  }
}
