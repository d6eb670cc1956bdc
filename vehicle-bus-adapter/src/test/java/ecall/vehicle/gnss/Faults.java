package ecall.vehicle.gnss;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** Remembers what a receiver reported. */
final class Faults implements GnssListener {
  final List<String> events = new CopyOnWriteArrayList<>();

  @Override
  public void fault(Part part, String cause) {
    events.add(part + ": " + cause);
  }

  @Override
  public void healed(Part part) {
    events.add(part + " healed");
  }
}
