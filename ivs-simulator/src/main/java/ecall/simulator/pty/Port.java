package ecall.simulator.pty;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** A simulated device's serial port: a pseudo-terminal behind a symbolic link, and a thread. */
public final class Port implements AutoCloseable {
  private static final long TICK_NANOS = TimeUnit.MILLISECONDS.toNanos(20);

  /** What sits behind a port. Bytes are ISO 8859-1 text, and times {@link System#nanoTime}. */
  public interface Device {
    /** The program has written this. */
    void received(String bytes, long atNanos);

    /** Called every 20 ms, also while the port is unplugged. */
    void tick(long nowNanos);
  }

  private final Path link;
  private volatile @Nullable PseudoTerminal terminal;
  private volatile boolean closed;

  private Port(Path link) {
    this.link = link;
  }

  /** Makes a port that appears at this path. */
  public static Port open(Path link) throws IOException {
    Port port = new Port(link);
    port.plug();
    return port;
  }

  /** The path that a program opens. It stays the same across {@link #unplug} and {@link #plug}. */
  public Path path() {
    return link;
  }

  /** Serves the device on a thread of its own, until the port is closed. */
  public void serve(Device device) {
    Thread thread = new Thread(() -> run(device), "port-" + link.getFileName());
    thread.setDaemon(true);
    thread.start();
  }

  private void run(Device device) {
    byte[] buffer = new byte[4096];
    long dueNanos = System.nanoTime();
    while (!closed) {
      PseudoTerminal now = terminal;
      long waitNanos = Math.max(0, dueNanos - System.nanoTime());
      if (now == null) {
        LockSupport.parkNanos(waitNanos);
      } else if (now.awaitInput((int) Math.ceil(waitNanos / 1e6))) {
        int count = now.read(buffer);
        long atNanos = System.nanoTime();
        device.received(new String(buffer, 0, count, StandardCharsets.ISO_8859_1), atNanos);
      }
      long nowNanos = System.nanoTime();
      if (nowNanos - dueNanos >= 0) {
        dueNanos = nowNanos + TICK_NANOS;
        if (now != null) {
          now.forgetExclusiveUse();
        }
        device.tick(nowNanos);
      }
    }
  }

  /** Sends to the program. What does not fit is lost, as in an overrun, and the result is false. */
  public boolean write(byte[] bytes) {
    PseudoTerminal now = terminal;
    return now != null && now.write(bytes);
  }

  /** Sends ISO 8859-1 text, as {@link #write(byte[])} does. */
  public boolean write(String text) {
    return write(text.getBytes(StandardCharsets.ISO_8859_1));
  }

  /** How many bytes wait for the program, up to the terminal's 4 KB. */
  public int unread() {
    PseudoTerminal now = terminal;
    return now == null ? 0 : now.unread();
  }

  /** Drops what no program has read, as a real port does while it is closed. */
  public void discardUnread() {
    PseudoTerminal now = terminal;
    if (now != null) {
      now.discardUnread();
    }
  }

  /** Makes the device appear, on a new terminal. */
  public synchronized void plug() throws IOException {
    if (terminal == null && !closed) {
      PseudoTerminal fresh = PseudoTerminal.open();
      try {
        Files.createSymbolicLink(link, fresh.path());
      } catch (IOException e) {
        fresh.close();
        throw e;
      }
      terminal = fresh;
    }
  }

  /** Makes the device vanish, as when its cable is pulled. */
  public synchronized void unplug() throws IOException {
    PseudoTerminal old = terminal;
    if (old != null) {
      terminal = null;
      try {
        // The link goes first: the terminal's number may be someone else's a moment later.
        Files.deleteIfExists(link);
      } finally {
        old.close();
      }
    }
  }

  @Override
  public synchronized void close() throws IOException {
    closed = true;
    unplug();
  }
}
