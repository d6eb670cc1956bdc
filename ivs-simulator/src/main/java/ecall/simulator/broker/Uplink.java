package ecall.simulator.broker;

import java.io.Closeable;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The unit's way to the broker. It can be cut while the broker and the backend stay up. */
final class Uplink implements AutoCloseable {
  private static final int MAX_SOCKETS = 32;

  private final ServerSocket listener;
  private final int brokerPort;
  private final Set<Socket> sockets = new HashSet<>();
  private boolean cut;

  Uplink(int brokerPort) throws IOException {
    this.brokerPort = brokerPort;
    this.listener = new ServerSocket(0, 0, InetAddress.getByAddress(new byte[] {127, 0, 0, 1}));
    daemon(this::accept);
  }

  int port() {
    return listener.getLocalPort();
  }

  synchronized boolean isCut() {
    return cut;
  }

  synchronized void setCut(boolean cut) {
    this.cut = cut;
    if (cut) {
      List.copyOf(sockets).forEach(this::drop);
    }
  }

  private void accept() {
    while (!listener.isClosed()) {
      try {
        relay(listener.accept());
      } catch (IOException e) {
        // The listener was closed, or that one connection failed.
      }
    }
  }

  private synchronized void relay(Socket unit) throws IOException {
    if (cut || sockets.size() >= MAX_SOCKETS) {
      unit.close();
      return;
    }
    Socket broker;
    try {
      broker = new Socket(listener.getInetAddress(), brokerPort);
    } catch (IOException e) {
      unit.close();
      throw e;
    }
    sockets.addAll(List.of(unit, broker));
    daemon(() -> copy(unit, broker));
    daemon(() -> copy(broker, unit));
  }

  private void copy(Socket from, Socket to) {
    try {
      to.setTcpNoDelay(true);
      from.getInputStream().transferTo(to.getOutputStream());
    } catch (IOException e) {
      // Either end is gone, so the other goes too.
    }
    drop(from);
    drop(to);
  }

  private synchronized void drop(Socket socket) {
    sockets.remove(socket);
    closeQuietly(socket);
  }

  private static void closeQuietly(Closeable socket) {
    try {
      socket.close();
    } catch (IOException e) {
      // It is closed all the same.
    }
  }

  private static void daemon(Runnable task) {
    Thread thread = new Thread(task, "uplink");
    thread.setDaemon(true);
    thread.start();
  }

  @Override
  public void close() {
    closeQuietly(listener);
    setCut(true);
  }
}
