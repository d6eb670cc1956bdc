package ecall.ivs.fleet;

import ecall.ivs.fleet.StatusFallback.Form;
import ecall.ivs.fleet.StatusFallback.Stage;
import ecall.ivs.fleet.mqtt.Connection;
import ecall.ivs.fleet.mqtt.LinkException;
import ecall.ivs.fleet.mqtt.Topics;
import ecall.ivs.fleet.outbox.Outbox;
import ecall.ivs.fleet.v1.Event;
import ecall.ivs.fleet.v1.Status;
import ecall.ivs.health.Fault;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What the unit says over one connection. Events go first, and one at a time, so that they stay in
 * order even over a link that loses some bytes and passes others. No event waits for a status.
 */
final class BrokerSession {
  // A fault that flickers must not flood the broker.
  private static final long STATUS_SPACING_MS = 1000;
  private static final long DISK_TIMEOUT_MS = 3000;
  private static final long NEVER = Long.MAX_VALUE;

  private final LinkContext link;
  private final Outbox outbox;
  private final Connection connection;
  private final StatusFallback fallback;
  private final Form form;
  private boolean loggedIn;
  private boolean eventInFlight;
  private Connection.@Nullable Answer statusInFlight;
  private @Nullable Status lastStatus;
  private long statusDueMs = Long.MIN_VALUE;
  private long diskDueMs = NEVER;

  BrokerSession(LinkContext link, Outbox outbox, Connection connection, StatusFallback fallback) {
    this.link = link;
    this.outbox = outbox;
    this.connection = connection;
    this.fallback = fallback;
    form = fallback.next(link.hasEvents(outbox));
  }

  /**
   * Logs in, and publishes until the link is stopped or the connection fails.
   *
   * @param holdMs how long events are held back after the login
   */
  void run(long holdMs) throws LinkException {
    try {
      logIn();
      serve(now() + holdMs);
      if (form != Form.NONE) {
        connection.publish(statusTopic(), status(Status.Presence.PRESENCE_STOPPED), retains());
      }
      connection.disconnect();
    } catch (LinkException e) {
      if (connection.wasRejected()) {
        fallback.rejected(form, stage());
      }
      throw e;
    }
  }

  boolean wasLoggedIn() {
    return loggedIn;
  }

  private void logIn() throws LinkException {
    if (form != Form.NONE) {
      byte[] will = common(Status.Presence.PRESENCE_LOST).build().toByteArray();
      connection.will(statusTopic(), will, retains());
    }
    connection.open(link.clock.utcMs());
    loggedIn = true;
    fallback.loggedIn();
    // A connection without a status is made only for events, so logging it would tell of them.
    if (form != Form.NONE) {
      link.health.connected();
    }
  }

  private Stage stage() {
    if (!loggedIn) {
      return Stage.LOGIN;
    }
    if (statusInFlight != null && !statusInFlight.arrived()) {
      return Stage.STATUS_UNACKNOWLEDGED;
    }
    return eventInFlight ? Stage.EVENT_UNACKNOWLEDGED : Stage.IDLE;
  }

  private void serve(long eventsDueMs) throws LinkException {
    while (now() < link.stopAtMs) {
      long waitMs = Math.min(connection.keepAlive(), checkStatusAnswer());
      boolean stopping = link.stopAtMs != NEVER;
      if (!link.hasEvents(outbox)) {
        if (stopping || form == Form.NONE) {
          return;
        }
        diskDueMs = NEVER;
        waitMs = Math.min(waitMs, sendStatusIfChanged());
        if (statusInFlight == null) {
          link.health.working();
        }
      } else if (now() < eventsDueMs && !stopping) {
        waitMs = Math.min(waitMs, eventsDueMs - now());
        if (form != Form.NONE && fallback.statusMayGoFirst()) {
          waitMs = Math.min(waitMs, sendStatusIfChanged());
        }
      } else if (sendOneEvent()) {
        continue;
      } else {
        waitMs = Math.min(waitMs, waitForDisk());
      }
      link.publisherWakeup.await(stopping ? Math.min(waitMs, link.stopAtMs - now()) : waitMs);
    }
  }

  /** Returns how long the status in flight may still take. */
  private long checkStatusAnswer() throws LinkException {
    if (statusInFlight == null) {
      return NEVER;
    }
    long leftMs = statusInFlight.check();
    if (leftMs > 0) {
      return leftMs;
    }
    statusInFlight = null;
    fallback.statusAcknowledged();
    link.health.retainRefused(link.settings.retainStatus() && !retains());
    return NEVER;
  }

  /** Returns how long until the status needs another look. */
  private long sendStatusIfChanged() throws LinkException {
    Status status = current(Status.Presence.PRESENCE_ONLINE);
    if (statusInFlight != null || status.equals(lastStatus)) {
      return NEVER;
    }
    if (now() < statusDueMs) {
      return statusDueMs - now();
    }
    statusInFlight = connection.startPublish(statusTopic(), status.toByteArray(), retains());
    lastStatus = status;
    statusDueMs = now() + STATUS_SPACING_MS;
    return 0;
  }

  private boolean sendOneEvent() throws LinkException {
    Event event = outbox.next();
    if (event == null) {
      return false;
    }
    diskDueMs = NEVER;
    eventInFlight = true;
    connection.publish(Topics.events(link.settings.unit()), event.toByteArray(), false);
    eventInFlight = false;
    outbox.acknowledge(event);
    link.sent.incrementAndGet();
    link.writerWakeup.signal();
    return true;
  }

  /** Returns how much longer the disk may hold an event back. */
  private long waitForDisk() {
    diskDueMs = Math.min(diskDueMs, now() + DISK_TIMEOUT_MS);
    long leftMs = diskDueMs - now();
    if (leftMs <= 0) {
      link.health.disk("the outbox's disk does not answer");
      outbox.sendWithoutDisk();
      link.writerWakeup.signal();
    }
    return leftMs;
  }

  private byte[] status(Status.Presence presence) {
    return current(presence).toByteArray();
  }

  private Status current(Status.Presence presence) {
    Outbox.Counts counts = outbox.counts();
    Status.Builder status =
        common(presence).setEventsExpired(counts.expired()).setEventsDropped(counts.dropped());
    Set<Fault> faults = link.faults;
    for (Fault fault : Fault.values()) {
      if (faults.contains(fault)) {
        status.addFaults(fault.label());
      }
    }
    return status.build();
  }

  private Status.Builder common(Status.Presence presence) {
    return Payloads.status(link.version, link.mode, link.settings.share()).toBuilder()
        .setPresence(presence);
  }

  private String statusTopic() {
    return Topics.status(link.settings.unit());
  }

  private boolean retains() {
    return form == Form.RETAINED;
  }

  private long now() {
    return link.clock.elapsedMs();
  }
}
