package ecall.ivs.fleet;

import ecall.ivs.fleet.mqtt.Backoff;
import ecall.ivs.fleet.mqtt.Connection;
import ecall.ivs.fleet.mqtt.LinkException;
import ecall.ivs.fleet.outbox.Outbox;
import org.jspecify.annotations.Nullable;

/** The thread that talks to the broker: it runs one {@link BrokerSession} after another. */
final class Publisher implements Runnable {
  private static final long NEVER = Long.MAX_VALUE;
  private static final long RESTART_MS = 2000;

  private final LinkContext link;
  private final Outbox outbox;
  private final Backoff backoff;
  private final StatusFallback fallback;
  private long holdMs;
  private volatile @Nullable Connection current;

  Publisher(LinkContext link, Outbox outbox, Backoff backoff) {
    this.link = link;
    this.outbox = outbox;
    this.backoff = backoff;
    fallback = new StatusFallback(link.settings.retainStatus());
  }

  /** Makes the thread send what it can within this time, say that the unit has stopped, and end. */
  void stop(long withinMs) {
    link.stopAtMs = now() + withinMs;
    link.publisherWakeup.signal();
  }

  /** Ends whatever the thread is waiting for. */
  void abort() {
    Connection connection = current;
    if (connection != null) {
      connection.close();
    }
  }

  @Override
  public void run() {
    while (link.stopAtMs == NEVER) {
      try {
        long beganMs = now();
        boolean wasOnline = connectOnce();
        pause(beganMs, wasOnline);
      } catch (RuntimeException | Error e) {
        link.health.publisherFailed(e);
        sleepUntil(now() + RESTART_MS);
      }
    }
    link.health.stopped();
  }

  /** Returns whether the broker took the login. */
  private boolean connectOnce() {
    long beganMs = now();
    var connection =
        new Connection(link.settings.broker(), link.settings.unit(), link.publisherWakeup::signal);
    var session = new BrokerSession(link, outbox, connection, fallback);
    try (connection) {
      current = connection;
      session.run(holdMs);
      holdMs = 0;
    } catch (LinkException e) {
      holdMs = backoff.headStartMs();
      if (link.stopAtMs == NEVER) {
        link.health.failed(e);
      }
    } finally {
      // Paho may still hold the last payload, which must not outlive its time limit.
      current = null;
    }
    if (session.wasLoggedIn() && (holdMs == 0 || now() - beganMs >= Backoff.STEADY_MS)) {
      backoff.reset();
    }
    return session.wasLoggedIn();
  }

  /** Waits before the next attempt. The first event after a quiet time cuts the wait short. */
  private void pause(long beganMs, boolean wasOnline) {
    long attemptMs = now() - beganMs;
    boolean urgent = link.hasEvents(outbox);
    long pauseMs = backoff.nextMs(urgent ? Backoff.URGENT_LIMIT_MS : Backoff.IDLE_LIMIT_MS);
    // An attempt that ran into its time-out has already waited, so that time counts as pause.
    boolean timedOut = !wasOnline && attemptMs >= link.settings.broker().timeout().toMillis();
    long untilMs = now() + (timedOut ? Math.max(pauseMs - attemptMs, pauseMs / 8) : pauseMs);
    while (link.stopAtMs == NEVER && now() < untilMs && (urgent || !link.hasEvents(outbox))) {
      link.publisherWakeup.await(untilMs - now());
    }
    sleepUntil(beganMs + backoff.minSpacingMs());
  }

  private void sleepUntil(long untilMs) {
    while (link.stopAtMs == NEVER && now() < untilMs) {
      link.publisherWakeup.await(untilMs - now());
    }
  }

  private long now() {
    return link.clock.elapsedMs();
  }
}
