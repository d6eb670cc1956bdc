package ecall.vehicle.bus;

import ecall.vehicle.can.Frame;
import ecall.vehicle.dbc.Signal;
import ecall.vehicle.rule.Condition;

/** The latest value of one condition's signal. */
final class SignalValue {
  final Condition condition;
  final Signal signal;
  final WatchedMessage message;
  long raw;
  long at;
  boolean seen;
  boolean holds;

  SignalValue(Condition condition, WatchedMessages messages, Tracker tracker) {
    this.condition = condition;
    this.signal = condition.input().signal();
    this.message = messages.follow(condition.input().message(), tracker);
  }

  /** Takes the signal from the frame, and tells whether it was there. */
  boolean update(WatchedMessage source, Frame frame, long now) {
    if (source != message || !signal.presentIn(frame)) {
      return false;
    }
    raw = signal.raw(frame);
    holds = condition.holds(raw);
    at = now;
    seen = true;
    return true;
  }

  /** The time since its last frame, or since it has been expected if that is less. */
  long missingNanos(long expectedSince, long now) {
    return seen ? Math.min(now - at, now - expectedSince) : now - expectedSince;
  }

  boolean fresh(long now) {
    return seen && now - at <= message.freshNanos;
  }
}
