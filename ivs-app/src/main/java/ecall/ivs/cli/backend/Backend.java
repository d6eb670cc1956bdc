package ecall.ivs.cli.backend;

import ecall.ivs.concurrent.Wakeup;
import ecall.ivs.fleet.mqtt.Backoff;
import ecall.ivs.fleet.mqtt.Connection;
import ecall.ivs.fleet.mqtt.LinkException;
import ecall.ivs.fleet.mqtt.Topics;
import ecall.ivs.time.Clocks;
import java.util.Random;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/**
 * Subscribes to every unit's status and events, and connects again for as long as it is open.
 *
 * <p>A listener that throws ends the backend, and its message stays with the broker.
 */
public final class Backend implements AutoCloseable {
  private static final long DISCONNECT_MS = 1000;
  // Hosted brokers allow an id one login a second.
  private static final long MIN_SPACING_MS = 1100;
  // A closed port costs no login. A backend must be back at a restarted broker before the units.
  private static final long UNREACHABLE_PAUSE_MS = 250;

  private final BackendSettings settings;
  private final BackendListener listener;
  private final Reader reader;
  private final Wakeup wakeup = new Wakeup();
  private final Thread thread = new Thread(this::run, "backend");
  private volatile boolean stopping;
  private volatile @Nullable RuntimeException failure;
  private volatile @Nullable Connection current;

  private Backend(BackendSettings settings, BackendListener listener) {
    this.settings = settings;
    this.listener = listener;
    reader = new Reader(listener, settings.group() == null);
  }

  /** Returns at once. {@link BackendListener#connected} tells when it has subscribed. */
  public static Backend start(BackendSettings settings, BackendListener listener) {
    Backend backend = new Backend(settings, listener);
    backend.thread.setDaemon(true);
    backend.thread.start();
    return backend;
  }

  /** Waits until the backend has ended, and throws what the listener threw, if it did. */
  public void await() throws InterruptedException {
    thread.join();
    RuntimeException thrown = failure;
    if (thrown != null) {
      throw thrown;
    }
  }

  @Override
  public void close() {
    stopping = true;
    wakeup.signal();
    try {
      thread.join(DISCONNECT_MS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    Connection connection = current;
    if (connection != null) {
      connection.close();
    }
  }

  private void run() {
    Backoff backoff = new Backoff(UNREACHABLE_PAUSE_MS, new Random());
    try {
      while (!stopping) {
        long beganMs = Clocks.monotonicMs();
        boolean reached = connectOnce();
        long endedMs = Clocks.monotonicMs();
        if (endedMs - beganMs >= Backoff.STEADY_MS) {
          backoff.reset();
        }
        long untilMs =
            reached
                ? Math.max(
                    beganMs + MIN_SPACING_MS, endedMs + backoff.nextMs(Backoff.URGENT_LIMIT_MS))
                : endedMs + UNREACHABLE_PAUSE_MS;
        while (!stopping && Clocks.monotonicMs() < untilMs) {
          wakeup.await(untilMs - Clocks.monotonicMs());
        }
      }
    } catch (RuntimeException e) {
      fail(e);
    }
  }

  /** Returns whether the broker's port was reached. */
  private boolean connectOnce() {
    String share = settings.group() == null ? "" : "$share/" + settings.group() + "/";
    var connection = new Connection(settings.broker(), settings.clientId(), wakeup::signal);
    try (connection) {
      current = connection;
      connection.receive(settings.keepSession(), this::read);
      connection.open(Clocks.systemUtcMs());
      connection.subscribe(share + Topics.events("+"));
      connection.subscribe(share + Topics.status("+"));
      synchronized (reader) {
        listener.connected();
      }
      while (!stopping) {
        wakeup.await(connection.keepAlive());
      }
      connection.disconnect();
    } catch (LinkException e) {
      // If the listener is stuck, wait for it, so that connections do not pile up.
      synchronized (reader) {
        if (!stopping) {
          listener.disconnected(e);
        }
      }
    }
    return connection.reachedBroker();
  }

  private void read(String topic, byte[] payload) {
    synchronized (reader) {
      if (failure == null) {
        try {
          reader.read(topic, payload);
          return;
        } catch (RuntimeException e) {
          fail(e);
        }
      }
    }
    throw new CancellationException(); // Paho then sends no acknowledgement.
  }

  private void fail(RuntimeException thrown) {
    failure = thrown;
    stopping = true;
    wakeup.signal();
  }
}
