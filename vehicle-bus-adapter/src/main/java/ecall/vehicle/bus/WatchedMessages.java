package ecall.vehicle.bus;

import ecall.vehicle.dbc.Message;
import ecall.vehicle.rule.Rule;
import ecall.vehicle.rule.VehicleRules;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The messages that the trackers need. A frame reaches trackers in the order of their creation. */
final class WatchedMessages {
  private final VehicleRules rules;
  private final Map<Message, WatchedMessage> byMessage = new LinkedHashMap<>();

  WatchedMessages(VehicleRules rules) {
    this.rules = rules;
  }

  WatchedMessage follow(Message message, Tracker tracker) {
    WatchedMessage watched = byMessage.get(message);
    if (watched == null) {
      watched = new WatchedMessage(rules.reception(message));
      byMessage.put(message, watched);
    }
    watched.serve(tracker);
    return watched;
  }

  RuleState[] follow(VehicleRules.Role role, Tracker tracker) {
    List<Rule> list = rules.of(role);
    RuleState[] states = new RuleState[list.size()];
    for (int i = 0; i < states.length; i++) {
      Rule rule = list.get(i);
      SignalValue[] signalValues = new SignalValue[rule.conditions().size()];
      for (int j = 0; j < signalValues.length; j++) {
        signalValues[j] = new SignalValue(rule.conditions().get(j), this, tracker);
      }
      states[i] = new RuleState(rule, signalValues);
    }
    return states;
  }

  WatchedMessage[] all() {
    return byMessage.values().toArray(new WatchedMessage[0]);
  }
}
