package ecall.vehicle.bus;

import ecall.vehicle.can.Frame;
import ecall.vehicle.rule.VehicleRules.Role;
import org.jspecify.annotations.Nullable;

/** Tells when a crash begins, and when the bus has shown that it is over. */
final class CrashTracker implements Tracker {
  private static final long CLEAR_NANOS = 2_000_000_000L;
  // Silence is not clear time. But each frame after one counts this much, or a very slow message
  // would never clear.
  private static final long AFTER_SILENCE_NANOS = 100_000_000L;
  // After a restart it is unknown which rule held, so all must be seen clear. Wait only this long
  // for a rule whose message never comes, or it would block the next crash's call.
  private static final long WAIT_FOR_UNHEARD_NANOS = 10_000_000_000L;

  final RuleState[] rules;
  private final ImpactTracker impact;
  private final BusListener listener;
  private final ClearTime[] clearTimes;
  private boolean set;
  private boolean cleared;
  private @Nullable RuleState cause;

  /** For how long frames have shown that one rule does not hold. */
  private static final class ClearTime {
    long nanos;
    long lastAt;
    boolean running;
    boolean held;
  }

  CrashTracker(WatchedMessages watched, ImpactTracker impact, BusListener listener) {
    this.rules = watched.follow(Role.CRASH, this);
    this.impact = impact;
    this.listener = listener;
    this.clearTimes = new ClearTime[rules.length];
    for (int i = 0; i < clearTimes.length; i++) {
      clearTimes[i] = new ClearTime();
    }
  }

  @Override
  public void observe(WatchedMessage message, Frame frame, long now) {
    RuleState holding = null;
    for (int i = 0; i < rules.length; i++) {
      if (!rules[i].update(message, frame, now)) {
        continue;
      }
      if (rules[i].holds(now)) {
        holding = holding == null ? rules[i] : holding;
        clearTimes[i].nanos = 0;
        clearTimes[i].running = false;
        clearTimes[i].held = true;
      } else if (rules[i].fails(now)) {
        addClearTime(clearTimes[i], message, now);
      }
    }
    if (holding != null) {
      begin(holding, now);
    } else if (!cleared && isOver()) {
      end();
    }
  }

  private static void addClearTime(ClearTime rule, WatchedMessage message, long now) {
    if (rule.running) {
      long gap = now - rule.lastAt;
      rule.nanos += gap <= message.freshNanos ? gap : AFTER_SILENCE_NANOS;
    }
    rule.running = true;
    rule.lastAt = now;
  }

  private void begin(RuleState rule, long now) {
    if (!set) {
      cause = rule;
      impact.begin(now);
      listener.crashSet();
      // Set after the call, so that the next frame tries again if the listener threw.
      set = true;
      cleared = false;
    }
  }

  private boolean isOver() {
    long least = Long.MAX_VALUE;
    long most = 0;
    for (ClearTime rule : clearTimes) {
      if (rule.held || !set) {
        least = Math.min(least, rule.nanos);
      }
      most = Math.max(most, rule.nanos);
    }
    return least >= CLEAR_NANOS || (!set && most >= WAIT_FOR_UNHEARD_NANOS);
  }

  private void end() {
    for (ClearTime rule : clearTimes) {
      rule.held = false;
    }
    set = false;
    cleared = true;
    impact.end();
    listener.crashCleared();
  }

  /** The rule that set the latest crash. */
  @Nullable RuleState cause() {
    return cause;
  }
}
