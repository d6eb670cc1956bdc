package ecall.ivs.fleet;

import ecall.ivs.call.IncidentEvent;
import ecall.ivs.fleet.outbox.Clock;
import ecall.ivs.fleet.outbox.Outbox;
import ecall.ivs.fleet.v1.Event;
import ecall.ivs.incident.CallSettings;
import ecall.ivs.incident.Mode;
import ecall.ivs.warnings.Warning;
import java.util.ArrayList;
import java.util.List;

/** Takes events from the call's thread as they are, so that it encodes nothing and never waits. */
final class Inbox {
  static final int LIMIT = 1024;

  private static final long MAX_KEEP_MS = CallSettings.MAX_ERASE_AFTER.toMillis();

  private record Offer(Object what, long utcMs, long eraseElapsedMs) {}

  private final Clock clock;
  private final Mode mode;
  private final LinkHealth health;
  private final Object order = new Object();
  private List<Offer> offers = new ArrayList<>();
  private long lost;

  Inbox(Clock clock, Mode mode, LinkHealth health) {
    this.health = health;
    this.clock = clock;
    this.mode = mode;
  }

  void offer(IncidentEvent event) {
    long keepMs = Math.min(event.keepMs(), MAX_KEEP_MS);
    offer(new Offer(event, event.utcMs(), clock.elapsedMs() + keepMs));
  }

  void offer(Warning warning) {
    offer(new Offer(warning, clock.utcMs(), clock.elapsedMs() + MAX_KEEP_MS));
  }

  private synchronized void offer(Offer offer) {
    if (offers.size() < LIMIT) {
      offers.add(offer);
    } else {
      lost++;
    }
  }

  /** Both of the link's threads call this, since the disk or the broker may hold either up. */
  void drainInto(Outbox outbox) {
    synchronized (order) {
      List<Offer> taken;
      long missing;
      synchronized (this) {
        if (offers.isEmpty()) {
          return;
        }
        taken = offers;
        missing = lost;
        offers = new ArrayList<>();
        lost = 0;
      }
      for (Offer offer : taken) {
        try {
          outbox.add(encode(offer), offer.eraseElapsedMs());
        } catch (RuntimeException | Error e) {
          outbox.addLost(1); // The events after it still go out.
          health.eventLost(e);
        }
      }
      if (missing > 0) {
        outbox.addLost(missing);
      }
    }
  }

  private Event encode(Offer offer) {
    return offer.what() instanceof Warning warning
        ? Payloads.event(warning, offer.utcMs(), mode)
        : Payloads.event((IncidentEvent) offer.what(), mode);
  }
}
