package ecall.vehicle.bus;

import ecall.vehicle.can.Frame;
import ecall.vehicle.dbc.Signal;
import ecall.vehicle.rule.Condition;
import ecall.vehicle.rule.VinSignals;
import java.util.Optional;

/** Puts the VIN together from its parts. The last good one stays when the bus goes quiet. */
final class VinTracker implements Tracker {
  private static final int LENGTH = 17;

  private final String prefix;
  private final Reading[] parts;
  private final StringBuilder text = new StringBuilder();
  private volatile Optional<String> vin = Optional.empty();

  VinTracker(Watches watches, VinSignals signals) {
    prefix = signals.prefix();
    parts = new Reading[signals.parts().size()];
    for (int i = 0; i < parts.length; i++) {
      parts[i] = new Reading(Condition.except(signals.parts().get(i)), watches, this);
    }
  }

  @Override
  public void observe(Watch message, Frame frame, long now) {
    boolean complete = true;
    for (Reading part : parts) {
      part.update(message, frame, now);
      complete &= part.seen;
    }
    if (!complete) {
      return;
    }
    text.setLength(0);
    text.append(prefix);
    for (Reading part : parts) {
      append(part.signal, part.raw);
      part.seen = false; // Each round starts anew, so that no stale part gets into a VIN.
    }
    if (text.length() == LENGTH
        && VinSignals.inAlphabet(text)
        && !vin.orElse("").contentEquals(text)) {
      vin = Optional.of(text.toString());
    }
  }

  private void append(Signal signal, long raw) {
    int count = signal.length() / Byte.SIZE;
    for (int i = 0; i < count; i++) {
      int octet = (int) (raw >>> (Byte.SIZE * (signal.bigEndian() ? count - 1 - i : i))) & 0xFF;
      if (octet != 0) {
        text.append((char) (octet >= 'a' && octet <= 'z' ? octet - ('a' - 'A') : octet));
      }
    }
  }

  Optional<String> vin() {
    return vin;
  }
}
