package ecall.vehicle.bus;

import ecall.vehicle.can.Frame;
import ecall.vehicle.rule.VehicleRules.Role;
import org.jspecify.annotations.Nullable;

/** The SOS buttons on the bus. Each rule is a button of its own, so a stuck one blocks no other. */
final class SosTracker implements Tracker {
  final RuleState[] rules;
  private final Button[] buttons;
  private final BusActivity activity;
  private @Nullable RuleState cause;

  SosTracker(WatchedMessages watched, long holdNanos, BusActivity activity, BusListener listener) {
    this.activity = activity;
    rules = watched.follow(Role.SOS, this);
    buttons = new Button[rules.length];
    for (int i = 0; i < buttons.length; i++) {
      buttons[i] = new Button(holdNanos, listener);
    }
  }

  @Override
  public void observe(WatchedMessage message, Frame frame, long now) {
    for (int i = 0; i < rules.length; i++) {
      boolean wasDown = rules[i].holds(now);
      if (!rules[i].update(message, frame, now)) {
        continue;
      }
      cause = rules[i];
      if (rules[i].fails(now)) {
        buttons[i].up(now);
      } else if (rules[i].holds(now) && wasDown) {
        buttons[i].down(now);
      } else if (rules[i].holds(now)) {
        buttons[i].downAfterGap(activity.justWoke(message.freshNanos, now), now);
      }
    }
  }

  boolean holdIsDue() {
    for (Button button : buttons) {
      if (button.holdIsDue()) {
        return true;
      }
    }
    return false;
  }

  void confirmHolds() {
    for (int i = 0; i < buttons.length; i++) {
      cause = rules[i];
      buttons[i].confirmHold();
    }
  }

  void discardLastSightings() {
    for (Button button : buttons) {
      button.discardLastSighting();
    }
  }

  /** The rule of the button that the listener is being told about. */
  @Nullable RuleState cause() {
    return cause;
  }

  boolean isStuck(int rule) {
    return buttons[rule].fault() != null;
  }

  /** Why a button counts as stuck, or null if none does. */
  @Nullable String stuck() {
    for (Button button : buttons) {
      String fault = button.fault();
      if (fault != null) {
        return fault;
      }
    }
    return null;
  }
}
