package ecall.vehicle.bus;

import ecall.vehicle.can.Frame;
import ecall.vehicle.rule.Rule;
import org.jspecify.annotations.Nullable;

/** Whether one rule holds, fails, or cannot be told because a value is stale. */
final class RuleState {

  final Rule rule;
  final SignalValue[] signalValues;
  private boolean cutShort;

  RuleState(Rule rule, SignalValue[] signalValues) {
    this.rule = rule;
    this.signalValues = signalValues;
  }

  /** Takes the rule's signals from the frame, and tells whether it had any. */
  boolean update(WatchedMessage message, Frame frame, long now) {
    // Ignore a short frame whole. Mixed with older values, its signals could make a false crash.
    for (SignalValue value : signalValues) {
      if (value.message == message && value.signal.cutShortIn(frame)) {
        cutShort = true;
        return false;
      }
    }
    boolean any = false;
    for (SignalValue value : signalValues) {
      any |= value.update(message, frame, now);
    }
    cutShort &= !any;
    return any;
  }

  boolean holds(long now) {
    for (SignalValue value : signalValues) {
      if (!value.holds || !value.fresh(now)) {
        return false;
      }
    }
    return true;
  }

  boolean fails(long now) {
    for (SignalValue value : signalValues) {
      if (!value.holds && value.fresh(now)) {
        return true;
      }
    }
    return false;
  }

  boolean seen() {
    for (SignalValue value : signalValues) {
      if (!value.seen) {
        return false;
      }
    }
    return true;
  }

  /** How much longer all of its values stay fresh; negative if one is stale. */
  long freshForNanos(long now) {
    long least = Long.MAX_VALUE;
    for (SignalValue value : signalValues) {
      least = Math.min(least, value.seen ? value.message.freshNanos - (now - value.at) : -1);
    }
    return least;
  }

  /**
   * For how long from now it would notice its event, if no further frame came.
   *
   * @param expectedSince a signal is not missed until its usual time after this
   */
  long seesForNanos(long expectedSince, long now) {
    long least = cutShort ? 0 : Long.MAX_VALUE;
    for (SignalValue value : signalValues) {
      long left = value.message.freshNanos - value.missingNanos(expectedSince, now);
      least = Math.min(least, value.message.lastFailed() ? 0 : Math.max(0, left));
    }
    return least;
  }

  /** Why a signal has been missing for too long, or null if none has. */
  @Nullable String silence(long expectedSince, long now) {
    for (SignalValue value : signalValues) {
      WatchedMessage message = value.message;
      if (value.missingNanos(expectedSince, now) <= message.silenceLimitNanos()) {
        continue;
      }
      if (message.failedLately(now)) {
        return message.name() + " fails its E2E check";
      }
      return message.heardSince(now - 1_000_000_000L)
          ? message.name() + " comes without the signals that its rule needs"
          : message.name() + " is silent";
    }
    return null;
  }
}
