package ecall.ivs.fleet;

import ecall.ivs.concurrent.Wakeup;
import ecall.ivs.fleet.outbox.Outbox;
import ecall.ivs.health.Fault;
import ecall.ivs.health.FaultSink;
import ecall.ivs.incident.Mode;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;

/** What the unit, the {@link Publisher} and the {@link OutboxWriter} have in common. */
final class LinkContext {
  final UnitClock clock = new UnitClock();
  final Wakeup publisherWakeup = new Wakeup();
  final Wakeup writerWakeup = new Wakeup();
  final FleetSettings settings;
  final String version;
  final Mode mode;
  final Inbox inbox;
  final LinkHealth health;
  final AtomicLong sent = new AtomicLong();
  volatile Set<Fault> faults = Set.of();

  /** When the publisher must have ended; {@link Long#MAX_VALUE} until the link is closed. */
  volatile long stopAtMs = Long.MAX_VALUE;

  LinkContext(FleetSettings settings, String version, Mode mode, FaultSink sink) {
    this.settings = settings;
    this.version = version;
    this.mode = mode;
    health = new LinkHealth(sink);
    inbox = new Inbox(clock, mode, health);
  }

  /** Whether an event is waiting to be sent. */
  boolean hasEvents(Outbox outbox) {
    inbox.drainInto(outbox);
    return outbox.hasEventToSend();
  }

  void wakeBoth() {
    writerWakeup.signal();
    publisherWakeup.signal();
  }
}
