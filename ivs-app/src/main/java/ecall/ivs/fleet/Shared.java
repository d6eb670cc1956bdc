package ecall.ivs.fleet;

import ecall.ivs.call.Mode;
import ecall.ivs.fleet.mqtt.Bell;
import ecall.ivs.health.Fault;
import ecall.ivs.health.FaultSink;
import java.util.Set;

/** What the unit, the {@link Publisher} and the {@link Keeper} have in common. */
final class Shared {
  final UnitClock clock = new UnitClock();
  final Bell publisherBell = new Bell();
  final Bell keeperBell = new Bell();
  final FleetSettings settings;
  final String version;
  final Mode mode;
  final Inbox inbox;
  final LinkHealth health;
  volatile Set<Fault> faults = Set.of();

  Shared(FleetSettings settings, String version, Mode mode, FaultSink sink) {
    this.settings = settings;
    this.version = version;
    this.mode = mode;
    inbox = new Inbox(clock, mode);
    health = new LinkHealth(sink);
  }

  void wakeBoth() {
    keeperBell.ring();
    publisherBell.ring();
  }
}
