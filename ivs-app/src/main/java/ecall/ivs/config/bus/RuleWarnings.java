package ecall.ivs.config.bus;

import ecall.ivs.config.table.Table;
import ecall.vehicle.dbc.Dbc;
import ecall.vehicle.dbc.Flaw;
import ecall.vehicle.dbc.Message;
import ecall.vehicle.rule.Condition;
import ecall.vehicle.rule.Input;
import ecall.vehicle.rule.Reception;
import ecall.vehicle.rule.Rule;
import ecall.vehicle.rule.VehicleRules;
import ecall.vehicle.text.Names;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** What {@code ivs check} warns of: valid settings that could place a call by mistake. */
final class RuleWarnings {
  private static final int MAX_FLAWS_SHOWN = 5;
  // How makers name a value that is no measurement, in English and German.
  private static final Pattern NO_MEASUREMENT =
      Pattern.compile(
          "(?i)(?<![a-z])(sna|invalid|init|fault|faulty|error|unknown|unavailable|not.?available"
              + "|no.?data\\w*|fehler|ungueltig|nicht.verfuegbar)(?![a-z])");

  private RuleWarnings() {}

  static void ofTrigger(Table table, Rule rule, VehicleRules rules, Dbc dbc) {
    for (Condition condition : rule.conditions()) {
      Input input = condition.input();
      for (Map.Entry<Long, String> value : input.signal().valueNames().entrySet()) {
        if (condition.holds(value.getKey()) && NO_MEASUREMENT.matcher(value.getValue()).find()) {
          String named = value.getKey() + ", which the DBC names " + Names.quote(value.getValue());
          table.warning(input.name(), "also holds on the raw value " + named);
        }
      }
      Reception reception = rules.reception(input.message());
      for (Message other : dbc.messages()) {
        if (other != input.message() && reception.matches(other.id(), other.extended())) {
          table.warning(input.name(), "would also be read from the frames of " + other.name());
          break;
        }
      }
    }
  }

  static void ofFile(Table bus, Dbc dbc) {
    for (String warning : dbc.warnings()) {
      bus.warning("dbc", warning);
    }
    List<Flaw> flaws = dbc.flaws();
    for (Flaw flaw : flaws.subList(0, Math.min(flaws.size(), MAX_FLAWS_SHOWN))) {
      bus.warning("dbc", "a line is left out: " + flaw);
    }
    if (flaws.size() > MAX_FLAWS_SHOWN) {
      bus.warning("dbc", (flaws.size() - MAX_FLAWS_SHOWN) + " more lines are left out");
    }
  }
}
