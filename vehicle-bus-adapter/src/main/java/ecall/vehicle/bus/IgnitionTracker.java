package ecall.vehicle.bus;

import ecall.vehicle.can.Frame;
import ecall.vehicle.rule.VehicleRules.Role;

/** Follows the ignition, which decides whether a silent bus is a fault. */
final class IgnitionTracker implements Tracker {
  final RuleState[] rules;
  private final BusListener listener;
  private volatile Ignition state = Ignition.UNKNOWN;
  private long switchedOnAt;

  IgnitionTracker(WatchedMessages watched, BusListener listener, long now) {
    this.rules = watched.follow(Role.IGNITION, this);
    this.listener = listener;
    this.switchedOnAt = now;
  }

  @Override
  public void observe(WatchedMessage message, Frame frame, long now) {
    boolean on = false;
    boolean off = false;
    for (RuleState rule : rules) {
      boolean updated = rule.update(message, frame, now);
      on |= rule.holds(now);
      off |= updated && rule.fails(now);
    }
    Ignition next = on ? Ignition.ON : off ? Ignition.OFF : state;
    if (next != state) {
      switchedOnAt = on ? now : switchedOnAt;
      state = next;
      listener.ignitionChanged(next);
    }
  }

  Ignition state() {
    return state;
  }

  /** Whether the control units should be sending. Without an ignition rule, they always should. */
  boolean expectsTraffic() {
    return rules.length == 0 || state == Ignition.ON;
  }

  /** When the ignition last came on, or else the start. Silence is counted from then. */
  long switchedOnAt() {
    return switchedOnAt;
  }
}
