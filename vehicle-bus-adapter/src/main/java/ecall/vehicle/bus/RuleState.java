package ecall.vehicle.bus;

import ecall.vehicle.can.Frame;
import ecall.vehicle.rule.Rule;
import org.jspecify.annotations.Nullable;

/** Whether one rule holds, fails, or cannot be told because a value is stale. */
final class RuleState {

  final Rule rule;
  final Reading[] readings;
  private boolean cutShort;

  RuleState(Rule rule, Reading[] readings) {
    this.rule = rule;
    this.readings = readings;
  }

  /** Takes the rule's signals from the frame, and tells whether it had any. */
  boolean update(Watch message, Frame frame, long now) {
    // Half of a frame and the other half of an earlier one must never add up to a crash.
    for (Reading reading : readings) {
      if (reading.watch == message && reading.signal.cutShortIn(frame)) {
        cutShort = true;
        return false;
      }
    }
    boolean any = false;
    for (Reading reading : readings) {
      any |= reading.update(message, frame, now);
    }
    cutShort &= !any;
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

  /**
   * For how long from now it would notice its event, if no further frame came.
   *
   * @param expectedSince a signal is not missed until its usual time after this
   */
  long seesForNanos(long expectedSince, long now) {
    long least = cutShort ? 0 : Long.MAX_VALUE;
    for (Reading reading : readings) {
      long left = reading.watch.freshNanos - reading.missingNanos(expectedSince, now);
      least = Math.min(least, reading.watch.lastFailed() ? 0 : Math.max(0, left));
    }
    return least;
  }

  /** Why a signal has been missing for too long, or null if none has. */
  @Nullable String silence(long expectedSince, long now) {
    for (Reading reading : readings) {
      Watch watch = reading.watch;
      if (reading.missingNanos(expectedSince, now) <= watch.silenceLimitNanos()) {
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
