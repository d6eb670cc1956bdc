package ecall.vehicle.device;

import java.io.IOException;
import java.util.concurrent.locks.LockSupport;

/** Runs a device's session on a thread of its own, and starts it again whenever it ends. */
public final class Reopener implements AutoCloseable {
  private static final long PAUSE_NANOS = 250_000_000L;

  /** The use of a device, from opening it until it is lost. */
  public interface Session {
    /** Opens the device, serves it until the thread is interrupted, and closes it. */
    void run() throws IOException;

    /** Tells why the device could not be opened or was lost; anything but I/O is a bug. */
    void failed(Throwable cause);
  }

  private final Session session;
  private final Thread thread;
  private volatile boolean closed;

  private Reopener(String name, Session session) {
    this.session = session;
    this.thread = new Thread(this::serve, name);
  }

  /** Starts a daemon thread of that name. */
  public static Reopener start(String name, Session session) {
    Reopener reopener = new Reopener(name, session);
    reopener.thread.setDaemon(true);
    reopener.thread.start();
    return reopener;
  }

  private void serve() {
    while (!closed) {
      try {
        session.run();
      } catch (IOException | RuntimeException | Error e) {
        report(e);
      }
      LockSupport.parkNanos(PAUSE_NANOS);
    }
  }

  private void report(Throwable cause) {
    try {
      if (!closed) {
        session.failed(cause);
      }
    } catch (RuntimeException | Error e) {
      // If this ended the thread, the device would never be opened again.
      thread.getUncaughtExceptionHandler().uncaughtException(thread, e);
    }
  }

  /** Asks the session to end, and does not wait for it. */
  @Override
  public void close() {
    closed = true;
    thread.interrupt();
  }
}
