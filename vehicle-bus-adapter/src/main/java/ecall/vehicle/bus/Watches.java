package ecall.vehicle.bus;

import ecall.vehicle.dbc.Message;
import ecall.vehicle.rule.Rule;
import ecall.vehicle.rule.VehicleRules;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Where trackers sign up for messages. A frame reaches them in the order that they signed up. */
final class Watches {
  private final VehicleRules rules;
  private final Map<Message, Watch> byMessage = new LinkedHashMap<>();

  Watches(VehicleRules rules) {
    this.rules = rules;
  }

  Watch follow(Message message, Tracker tracker) {
    Watch watch = byMessage.get(message);
    if (watch == null) {
      watch = new Watch(rules.reception(message));
      byMessage.put(message, watch);
    }
    watch.serve(tracker);
    return watch;
  }

  RuleState[] follow(VehicleRules.Role role, Tracker tracker) {
    List<Rule> list = rules.of(role);
    RuleState[] states = new RuleState[list.size()];
    for (int i = 0; i < states.length; i++) {
      Rule rule = list.get(i);
      Reading[] readings = new Reading[rule.conditions().size()];
      for (int j = 0; j < readings.length; j++) {
        readings[j] = new Reading(rule.conditions().get(j), this, tracker);
      }
      states[i] = new RuleState(rule, readings);
    }
    return states;
  }

  Watch[] all() {
    return byMessage.values().toArray(new Watch[0]);
  }
}
