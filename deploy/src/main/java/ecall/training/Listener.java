package ecall.training;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.SocketTimeoutException;

/** A free port on loopback, for the unit to connect to. */
final class Listener implements AutoCloseable {
  static final int TIMEOUT_MS = 60_000;
  private static final int POLL_MS = 100;

  private final ServerSocket server;

  Listener() throws IOException {
    server = new ServerSocket(0, 1, InetAddress.getByAddress(new byte[] {127, 0, 0, 1}));
    server.setSoTimeout(POLL_MS);
  }

  String port() {
    return Integer.toString(server.getLocalPort());
  }

  /** Waits for the unit, but not once it has ended. */
  Socket accept(Process unit) throws IOException {
    for (int waitedMs = 0; waitedMs < TIMEOUT_MS && unit.isAlive(); waitedMs += POLL_MS) {
      try {
        Socket client = server.accept();
        client.setSoTimeout(TIMEOUT_MS);
        return client;
      } catch (SocketTimeoutException e) {
        // Not yet.
      }
    }
    throw new IOException("the unit did not connect");
  }

  @Override
  public void close() throws IOException {
    server.close();
  }
}
