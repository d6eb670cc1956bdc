package ecall.vehicle.bus;

import ecall.vehicle.can.Frame;
import ecall.vehicle.rule.VehicleRules.Role;
import org.jspecify.annotations.Nullable;

/** Tells when a crash begins, and when the bus has shown that it is over. */
final class CrashTracker implements Tracker {
  private static final long CLEAR_NANOS = 2_000_000_000L;
  // What the first frame after a silence counts for, so that a very slow message clears in the end.
  private static final long AFTER_SILENCE_NANOS = 100_000_000L;
  // At the start any rule may be the one that held before the restart. But a rule whose message
  // this vehicle never sends must not keep the next crash from being called in.
  private static final long WAIT_FOR_UNHEARD_NANOS = 10_000_000_000L;

  final RuleState[] rules;
  private final ImpactTracker impact;
  private final BusListener listener;
  private final Calm[] calm;
  private boolean set;
  private boolean cleared;
  private @Nullable RuleState cause;

  /** For how long frames have shown that one rule does not hold. */
  private static final class Calm {
    long nanos;
    long lastAt;
    boolean running;
    boolean held;
  }

  CrashTracker(Watches watches, ImpactTracker impact, BusListener listener) {
    this.rules = watches.follow(Role.CRASH, this);
    this.impact = impact;
    this.listener = listener;
    this.calm = new Calm[rules.length];
    for (int i = 0; i < calm.length; i++) {
      calm[i] = new Calm();
    }
  }

  @Override
  public void observe(Watch message, Frame frame, long now) {
    RuleState holding = null;
    for (int i = 0; i < rules.length; i++) {
      if (!rules[i].update(message, frame, now)) {
        continue;
      }
      if (rules[i].holds(now)) {
        holding = holding == null ? rules[i] : holding;
        calm[i].nanos = 0;
        calm[i].running = false;
        calm[i].held = true;
      } else if (rules[i].fails(now)) {
        addCalm(calm[i], message, now);
      }
    }
    if (holding != null) {
      begin(holding, now);
    } else if (!cleared && isOver()) {
      end();
    }
  }

  private static void addCalm(Calm rule, Watch message, long now) {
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
      // Only now, so that the next frame tries again if the listener threw.
      set = true;
      cleared = false;
    }
  }

  private boolean isOver() {
    long least = Long.MAX_VALUE;
    long most = 0;
    for (Calm rule : calm) {
      if (rule.held || !set) {
        least = Math.min(least, rule.nanos);
      }
      most = Math.max(most, rule.nanos);
    }
    return least >= CLEAR_NANOS || (!set && most >= WAIT_FOR_UNHEARD_NANOS);
  }

  private void end() {
    for (Calm rule : calm) {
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
