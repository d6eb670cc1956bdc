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
  private final SignalValue[] parts;
  private final StringBuilder text = new StringBuilder();
  private volatile Optional<String> vin = Optional.empty();

  VinTracker(WatchedMessages watched, VinSignals signals) {
    prefix = signals.prefix();
    parts = new SignalValue[signals.parts().size()];
    for (int i = 0; i < parts.length; i++) {
      parts[i] = new SignalValue(Condition.except(signals.parts().get(i)), watched, this);
    }
  }

  @Override
  public void observe(WatchedMessage message, Frame frame, long now) {
    boolean complete = true;
    for (SignalValue part : parts) {
      part.update(message, frame, now);
      complete &= part.seen;
    }
    if (!complete) {
      return;
    }
    text.setLength(0);
    text.append(prefix);
    for (SignalValue part : parts) {
      append(part.signal, part.raw);
      part.seen = false; // Collect all parts again, so that no stale one gets into a VIN.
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
