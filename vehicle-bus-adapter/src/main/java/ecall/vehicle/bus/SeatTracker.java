package ecall.vehicle.bus;

import ecall.vehicle.can.Frame;
import ecall.vehicle.rule.VehicleRules.Role;
import java.util.OptionalInt;

/** Counts the occupants, for any thread to read. */
final class SeatTracker implements Tracker {
  final RuleState[] rules;
  private volatile int count = -1;
  private volatile long staleAt;

  SeatTracker(Watches watches) {
    rules = watches.follow(Role.SEAT, this);
  }

  @Override
  public void observe(Watch message, Frame frame, long now) {
    int occupied = 0;
    long freshFor = Long.MAX_VALUE;
    for (RuleState seat : rules) {
      seat.update(message, frame, now);
      occupied += seat.holds(now) ? 1 : 0;
      freshFor = Math.min(freshFor, seat.freshForNanos(now));
    }
    if (freshFor >= 0) {
      // The count first and the reader the other way round: an old count never looks fresh.
      count = occupied;
      staleAt = now + freshFor;
    }
  }

  OptionalInt occupants(long now) {
    boolean fresh = now - staleAt <= 0;
    int known = count;
    return fresh && known >= 0 ? OptionalInt.of(known) : OptionalInt.empty();
  }
}
