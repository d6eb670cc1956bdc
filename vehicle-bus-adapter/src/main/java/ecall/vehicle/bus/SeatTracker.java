package ecall.vehicle.bus;

import ecall.vehicle.can.Frame;
import ecall.vehicle.rule.VehicleRules.Role;
import java.util.OptionalInt;

/** Counts the occupants, for any thread to read. */
final class SeatTracker implements Tracker {
  final RuleState[] rules;
  private volatile int count = -1;
  private volatile long staleAt;

  SeatTracker(WatchedMessages watched) {
    rules = watched.follow(Role.SEAT, this);
  }

  @Override
  public void observe(WatchedMessage message, Frame frame, long now) {
    int occupied = 0;
    long freshFor = Long.MAX_VALUE;
    for (RuleState seat : rules) {
      seat.update(message, frame, now);
      occupied += seat.holds(now) ? 1 : 0;
      freshFor = Math.min(freshFor, seat.freshForNanos(now));
    }
    if (freshFor >= 0) {
      // Written in this order and read in the other, so that an old count never looks fresh.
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
