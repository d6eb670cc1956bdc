package ecall.vehicle.bus;

import ecall.vehicle.can.Frame;
import ecall.vehicle.rule.DeltaVSignals;
import ecall.vehicle.rule.VehicleRules.Role;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Gathers what is said about a crash while it is set. The result stays until the next crash. */
final class ImpactTracker implements Tracker {
  private static final Impact.Side[] SIDES = Impact.Side.values();
  private static final Role[] ROLES = {
    Role.FRONT, Role.REAR, Role.DRIVER_SIDE, Role.PASSENGER_SIDE, Role.ROLLOVER
  };

  private final RuleState[][] rules = new RuleState[ROLES.length][];
  private final @Nullable DeltaVTracker deltaV;
  private boolean open;
  private Impact.@Nullable Side side;
  private boolean rolloverKnown;
  private boolean rolled;
  private volatile Impact impact = Impact.UNKNOWN;

  ImpactTracker(WatchedMessages watched, Optional<DeltaVSignals> signals) {
    for (int i = 0; i < rules.length; i++) {
      rules[i] = watched.follow(ROLES[i], this);
    }
    deltaV = signals.isPresent() ? new DeltaVTracker(signals.get(), watched, this) : null;
    // A dry run, so that a real crash finds this code loaded and linked.
    begin(0);
    end();
  }

  @Override
  public void observe(WatchedMessage message, Frame frame, long now) {
    for (RuleState[] role : rules) {
      for (RuleState rule : role) {
        rule.update(message, frame, now);
      }
    }
    if (deltaV != null) {
      deltaV.update(message, frame, now);
    }
    if (open && gather(now)) {
      publish();
    }
  }

  void begin(long now) {
    open = true;
    side = null;
    rolloverKnown = false;
    rolled = false;
    if (deltaV != null) {
      deltaV.reset();
    }
    gather(now);
    publish();
  }

  void end() {
    open = false;
  }

  Impact impact() {
    return impact;
  }

  private boolean gather(long now) {
    boolean changed = deltaV != null && deltaV.gather(now);
    for (int i = 0; i < SIDES.length && side == null; i++) {
      for (RuleState rule : rules[i]) {
        if (rule.holds(now)) {
          side = SIDES[i];
          changed = true;
        }
      }
    }
    for (RuleState rule : rules[SIDES.length]) {
      if ((!rolled && rule.holds(now)) || (!rolloverKnown && rule.fails(now))) {
        rolloverKnown = true;
        rolled = rule.holds(now);
        changed = true;
      }
    }
    return changed;
  }

  private void publish() {
    Optional<Boolean> rollover = Optional.of(rolled);
    impact =
        new Impact(
            Optional.ofNullable(side),
            rolloverKnown ? rollover : Optional.empty(),
            deltaV == null ? Optional.empty() : deltaV.peak());
  }
}
