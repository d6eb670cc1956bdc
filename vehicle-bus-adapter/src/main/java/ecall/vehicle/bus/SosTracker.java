package ecall.vehicle.bus;

import ecall.vehicle.can.Frame;
import ecall.vehicle.rule.VehicleRules.Role;
import org.jspecify.annotations.Nullable;

/** The SOS buttons on the bus. Each rule is a button of its own, so a stuck one blocks no other. */
final class SosTracker implements Tracker {
  final RuleState[] rules;
  private final Button[] buttons;
  private @Nullable RuleState cause;

  SosTracker(Watches watches, long holdNanos, BusListener listener) {
    rules = watches.follow(Role.SOS, this);
    buttons = new Button[rules.length];
    for (int i = 0; i < buttons.length; i++) {
      buttons[i] = new Button(holdNanos, listener);
    }
  }

  @Override
  public void observe(Watch message, Frame frame, long now) {
    for (int i = 0; i < rules.length; i++) {
      boolean heldOn = rules[i].holds(now);
      if (!rules[i].update(message, frame, now)) {
        continue;
      }
      if (rules[i].holds(now)) {
        cause = rules[i];
        if (!heldOn) {
          buttons[i].restartHold(now);
        }
        buttons[i].down(now);
      } else if (rules[i].fails(now)) {
        buttons[i].up();
      }
    }
  }

  /** The rule whose button was last seen down. */
  @Nullable RuleState cause() {
    return cause;
  }

  @Nullable String stuck(long now) {
    for (Button button : buttons) {
      String fault = button.fault(now);
      if (fault != null) {
        return fault;
      }
    }
    return null;
  }
}
