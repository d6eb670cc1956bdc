package ecall.vehicle.bus;

import ecall.vehicle.can.Frame;
import ecall.vehicle.rule.Rule;
import org.jspecify.annotations.Nullable;

/** Whether one rule holds, fails, or cannot be told because a value is stale. */
final class RuleState {
  private static final long SILENCE_NANOS = 3_000_000_000L;

  final Rule rule;
  final Reading[] readings;

  RuleState(Rule rule, Reading[] readings) {
    this.rule = rule;
    this.readings = readings;
  }

  /** Takes the rule's signals from the frame, and tells whether it had any. */
  boolean update(Watch message, Frame frame, long now) {
    // Half of a frame and the other half of an earlier one must never add up to a crash.
    for (Reading reading : readings) {
      if (reading.watch == message && reading.signal.cutShortIn(frame)) {
        return false;
      }
    }
    boolean any = false;
    for (Reading reading : readings) {
      any |= reading.update(message, frame, now);
    }
    return any;
  }

  boolean holds(long now) {
    for (Reading reading : readings) {
      if (!reading.holds || !reading.fresh(now)) {
        return false;
      }
    }
    return true;
  }

  boolean fails(long now) {
    for (Reading reading : readings) {
      if (!reading.holds && reading.fresh(now)) {
        return true;
      }
    }
    return false;
  }

  boolean seen() {
    for (Reading reading : readings) {
      if (!reading.seen) {
        return false;
      }
    }
    return true;
  }

  /** How much longer all of its values stay fresh; negative if one is stale. */
  long freshForNanos(long now) {
    long least = Long.MAX_VALUE;
    for (Reading reading : readings) {
      least = Math.min(least, reading.seen ? reading.watch.freshNanos - (now - reading.at) : -1);
    }
    return least;
  }

  /** Why a signal has been missing for too long, or null if none has. */
  @Nullable String silence(long startedAt, long now) {
    for (Reading reading : readings) {
      Watch watch = reading.watch;
      long limit = Math.max(SILENCE_NANOS, watch.freshNanos);
      if (now - (reading.seen ? reading.at : startedAt) <= limit) {
        continue;
      }
      if (watch.failedLately(now)) {
        return watch.name() + " fails its E2E check";
      }
      return watch.heardSince(now - 1_000_000_000L)
          ? watch.name() + " comes without the signals that its rule needs"
          : watch.name() + " is silent";
    }
    return null;
  }
}
