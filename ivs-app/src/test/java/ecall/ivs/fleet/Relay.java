package ecall.ivs.fleet;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;

/** A mobile link to a port on loopback. */
final class Relay implements AutoCloseable {
  enum State {
    UP,
    /** Accepts and closes, as a proxy does. */
    DOWN,
    /** Swallows every byte. */
    SILENT,
    /** Swallows only what the broker says. */
    DEAF
  }

  final AtomicInteger accepted = new AtomicInteger();
  final AtomicInteger swallowed = new AtomicInteger();

  private final ServerSocket server = new ServerSocket(0, 200, InetAddress.getLoopbackAddress());
  private final Set<Socket> sockets = ConcurrentHashMap.newKeySet();
  private final int target;
  private volatile State state = State.UP;

  Relay(int target) throws IOException {
    this.target = target;
    spawn(this::accept);
  }

  String url() {
    return "tcp://127.0.0.1:" + server.getLocalPort();
  }

  void set(State next) {
    state = next;
    if (next == State.DOWN) {
      cut();
    }
  }

  /** Breaks the connections that there are. */
  void cut() {
    sockets.forEach(this::shut);
  }

  private void accept() {
    try {
      while (true) {
        Socket unit = server.accept();
        accepted.incrementAndGet();
        if (state == State.DOWN) {
          unit.close();
          continue;
        }
        Socket broker = new Socket(server.getInetAddress(), target);
        sockets.add(unit);
        sockets.add(broker);
        spawn(() -> copy(unit, broker, State.SILENT));
        spawn(() -> copy(broker, unit, State.DEAF));
      }
    } catch (IOException e) {
      cut();
    }
  }

  private void copy(Socket from, Socket to, State alsoLostIn) {
    byte[] bytes = new byte[4096];
    try {
      for (int count; (count = from.getInputStream().read(bytes)) > 0; ) {
        if (state == State.SILENT || state == alsoLostIn) {
          swallowed.incrementAndGet();
        } else {
          to.getOutputStream().write(bytes, 0, count);
        }
      }
    } catch (IOException e) {
      // One end has gone.
    }
    shut(from);
    shut(to);
  }

  private void shut(Socket socket) {
    sockets.remove(socket);
    try {
      socket.close();
    } catch (IOException e) {
      throw new IllegalStateException(e);
    }
  }

  private static void spawn(Runnable work) {
    Thread thread = new Thread(work, "relay");
    thread.setDaemon(true);
    thread.start();
  }

  @Override
  public void close() throws IOException {
    server.close();
    cut();
  }
}
