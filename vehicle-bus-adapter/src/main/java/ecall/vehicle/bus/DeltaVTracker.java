package ecall.vehicle.bus;

import ecall.vehicle.can.Frame;
import ecall.vehicle.rule.DeltaVSignals;
import java.util.Optional;

/** The greatest change of speed in each direction. */
final class DeltaVTracker {
  private final SignalValue[] axes;
  private final double[] toKmh;
  private final int[] peak = new int[2];
  private final boolean[] known = new boolean[2];
  private final Impact.DeltaV none;

  DeltaVTracker(DeltaVSignals signals, WatchedMessages watched, Tracker owner) {
    axes =
        new SignalValue[] {
          new SignalValue(signals.x().valid(), watched, owner),
          new SignalValue(signals.y().valid(), watched, owner)
        };
    toKmh = new double[] {signals.x().toKmh(), signals.y().toKmh()};
    // Only the range is needed. Making the record loads its class before a crash needs it.
    none = new Impact.DeltaV(signals.rangeKmh(), 0, 0);
  }

  void update(WatchedMessage message, Frame frame, long now) {
    for (SignalValue axis : axes) {
      axis.update(message, frame, now);
    }
  }

  void reset() {
    known[0] = false;
    known[1] = false;
  }

  /** Takes in the fresh values, and tells whether a peak changed. */
  boolean gather(long now) {
    boolean changed = false;
    for (int i = 0; i < axes.length; i++) {
      double kmh = Math.rint(axes[i].signal.physical(axes[i].raw) * toKmh[i]);
      boolean valid = axes[i].fresh(now) && axes[i].holds && Math.abs(kmh) <= none.range();
      if (valid && (!known[i] || Math.abs(kmh) > Math.abs(peak[i]))) {
        peak[i] = (int) kmh;
        known[i] = true;
        changed = true;
      }
    }
    return changed;
  }

  Optional<Impact.DeltaV> peak() {
    return known[0] && known[1]
        ? Optional.of(new Impact.DeltaV(none.range(), peak[0], peak[1]))
        : Optional.empty();
  }
}
