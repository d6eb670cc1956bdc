package ecall.simulator.broker;

import io.moquette.BrokerConstants;
import io.moquette.broker.Server;
import io.moquette.broker.config.IConfig;
import io.moquette.broker.config.MemoryConfig;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ConcurrentModificationException;
import java.util.Properties;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/** Moquette, in memory, on a free port of loopback. */
final class Broker implements AutoCloseable {
  static final String HOST = "127.0.0.1";

  private static final int MAX_LOOKS = 3000;

  private final Server server = new Server();
  private final int port;

  Broker(Path folder) throws IOException {
    Properties settings = new Properties();
    settings.setProperty(IConfig.HOST_PROPERTY_NAME, HOST);
    settings.setProperty(IConfig.PORT_PROPERTY_NAME, "0");
    settings.setProperty(IConfig.DATA_PATH_PROPERTY_NAME, folder.toString());
    settings.setProperty(IConfig.PERSISTENCE_ENABLED_PROPERTY_NAME, "false");
    settings.setProperty(IConfig.WEB_SOCKET_PORT_PROPERTY_NAME, BrokerConstants.DISABLED_PORT_BIND);
    settings.setProperty(IConfig.BUFFER_FLUSH_MS_PROPERTY_NAME, "immediate");
    // Moquette would otherwise report each start to its makers.
    settings.setProperty(IConfig.ENABLE_TELEMETRY_NAME, "false");
    server.startServer(new MemoryConfig(settings));
    port = boundPort(server);
  }

  /**
   * Moquette notes its port on another thread, some time after it has started, and without a lock.
   */
  private static int boundPort(Server server) throws IOException {
    for (int look = 0; look < MAX_LOOKS; look++) {
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(10));
      try {
        int port = server.getPort();
        if (port > 0) {
          return port;
        }
      } catch (ConcurrentModificationException e) {
        // It is being noted just now.
      }
    }
    server.stopServer();
    throw new IOException("the broker got no port");
  }

  int port() {
    return port;
  }

  @Override
  public void close() {
    server.stopServer();
  }
}
