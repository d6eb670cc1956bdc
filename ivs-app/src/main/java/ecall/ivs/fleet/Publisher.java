package ecall.ivs.fleet;

import ecall.ivs.fleet.mqtt.Backoff;
import ecall.ivs.fleet.mqtt.Connection;
import ecall.ivs.fleet.mqtt.LinkException;
import ecall.ivs.fleet.mqtt.Topics;
import ecall.ivs.fleet.outbox.Outbox;
import ecall.ivs.fleet.v1.Event;
import ecall.ivs.fleet.v1.Status;
import ecall.ivs.health.Fault;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * The thread that talks to the broker: the one reconnect loop. It has one message in flight at a
 * time, so that events stay in order even over a link that swallows some bytes and passes others.
 */
final class Publisher implements Runnable {
  // A fault that flickers must not flood the broker.
  private static final long STATUS_SPACING_MS = 1000;
  private static final long DISK_PATIENCE_MS = 3000;
  private static final long NEVER = Long.MAX_VALUE;

  private final Shared link;
  private final Outbox outbox;
  private final Backoff backoff;
  private final AtomicLong sent = new AtomicLong();
  private long holdMs;
  private boolean wasOnline;
  private long diskDueMs = NEVER;
  private volatile long stopAtMs = NEVER;
  private volatile @Nullable Connection current;

  Publisher(Shared link, Outbox outbox, Backoff backoff) {
    this.link = link;
    this.outbox = outbox;
    this.backoff = backoff;
  }

  long sent() {
    return sent.get();
  }

  /** Makes the thread send what it can within this time, say that the unit has stopped, and end. */
  void stop(long withinMs) {
    stopAtMs = now() + withinMs;
    link.publisherBell.ring();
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
    try {
      while (stopAtMs == NEVER) {
        long beganMs = now();
        connectOnce();
        holdMs = backoff.headStartMs();
        pause(now() - beganMs);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    link.health.stopped();
  }

  private void connectOnce() throws InterruptedException {
    String unit = link.settings.unit();
    long openedMs = NEVER;
    try (var connection = new Connection(link.settings.broker(), unit, link.publisherBell::ring)) {
      current = connection;
      connection.will(
          Topics.status(unit), base(Status.Presence.PRESENCE_LOST).build().toByteArray());
      connection.open(link.clock.utcMs());
      openedMs = now();
      link.health.connected();
      serve(connection);
      publish(connection, status(Status.Presence.PRESENCE_STOPPED));
      connection.disconnect();
    } catch (LinkException e) {
      if (stopAtMs == NEVER) {
        link.health.failed(e);
      }
    } catch (RuntimeException | LinkageError e) {
      link.health.broke(e);
    } finally {
      // Paho may still hold the last payload, which must not outlive its time limit.
      current = null;
    }
    wasOnline = openedMs != NEVER;
    if (openedMs <= now() - Backoff.STEADY_MS) {
      backoff.reset();
    }
  }

  private void serve(Connection connection) throws LinkException, InterruptedException {
    Status told = null;
    long statusDueMs = now();
    long eventsDueMs = now() + holdMs;
    while (now() < stopAtMs) {
      long waitMs = connection.keepAlive();
      Status status = status(Status.Presence.PRESENCE_ONLINE);
      if (!status.equals(told)) {
        if (now() >= statusDueMs) {
          publish(connection, status);
          told = status;
          statusDueMs = now() + STATUS_SPACING_MS;
        } else {
          waitMs = Math.min(waitMs, statusDueMs - now());
        }
      }
      if (!hasEvents()) {
        diskDueMs = NEVER;
        link.health.working();
        if (stopAtMs != NEVER) {
          return;
        }
      } else if (now() < eventsDueMs && stopAtMs == NEVER) {
        waitMs = Math.min(waitMs, eventsDueMs - now());
      } else if (sendOneEvent(connection)) {
        link.health.working();
        continue;
      } else {
        waitMs = Math.min(waitMs, waitForDisk());
      }
      link.publisherBell.await(stopAtMs == NEVER ? waitMs : Math.min(waitMs, stopAtMs - now()));
    }
  }

  private boolean sendOneEvent(Connection connection) throws LinkException {
    Event event = outbox.next();
    if (event == null) {
      return false;
    }
    diskDueMs = NEVER;
    connection.publish(Topics.events(link.settings.unit()), event.toByteArray(), false);
    outbox.acknowledge(event);
    sent.incrementAndGet();
    link.keeperBell.ring();
    return true;
  }

  /** Returns how much longer the disk may hold an event back. */
  private long waitForDisk() {
    diskDueMs = Math.min(diskDueMs, now() + DISK_PATIENCE_MS);
    long leftMs = diskDueMs - now();
    if (leftMs <= 0) {
      link.health.disk("the outbox's disk does not answer");
      outbox.sendWithoutDisk();
      link.keeperBell.ring();
    }
    return leftMs;
  }

  /** Waits before the next attempt. The first event after a quiet time ends the wait. */
  private void pause(long attemptMs) throws InterruptedException {
    boolean urgent = hasEvents();
    long pauseMs = backoff.nextMs(urgent ? Backoff.URGENT_LIMIT_MS : Backoff.IDLE_LIMIT_MS);
    // An attempt that ran into its time-out has been most of the pause.
    boolean timedOut = !wasOnline && attemptMs >= link.settings.broker().timeout().toMillis();
    long untilMs = now() + (timedOut ? Math.max(pauseMs - attemptMs, pauseMs / 8) : pauseMs);
    while (stopAtMs == NEVER && now() < untilMs && (urgent || !hasEvents())) {
      link.publisherBell.await(untilMs - now());
    }
  }

  private boolean hasEvents() {
    link.inbox.drainInto(outbox);
    return outbox.untilDueMs() != NEVER;
  }

  private void publish(Connection connection, Status status) throws LinkException {
    connection.publish(Topics.status(link.settings.unit()), status.toByteArray(), true);
  }

  private Status status(Status.Presence presence) {
    Outbox.Counts counts = outbox.counts();
    Status.Builder status =
        base(presence).setEventsExpired(counts.expired()).setEventsDropped(counts.dropped());
    Set<Fault> faults = link.faults;
    for (Fault fault : Fault.values()) {
      if (faults.contains(fault)) {
        status.addFaults(fault.label());
      }
    }
    return status.build();
  }

  private Status.Builder base(Status.Presence presence) {
    return Payloads.status(link.version, link.mode, link.settings.share()).toBuilder()
        .setPresence(presence);
  }

  private long now() {
    return link.clock.elapsedMs();
  }
}
