package ecall.ivs.config.bus;

import ecall.ivs.config.table.Table;
import ecall.vehicle.dbc.Dbc;
import ecall.vehicle.dbc.Message;
import ecall.vehicle.rule.Condition;
import ecall.vehicle.rule.DeltaVSignals;
import ecall.vehicle.rule.Input;
import ecall.vehicle.rule.Rule;
import ecall.vehicle.rule.VehicleRules;
import ecall.vehicle.rule.VehicleRules.Role;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The part of {@code [bus]} that says what the signals mean. */
final class RuleTables {
  private final Table bus;
  private final Dbc dbc;
  private final RuleReader inputs;
  private final VehicleRules.Builder builder = VehicleRules.builder();
  private final List<Table> triggerTables = new ArrayList<>();
  private final List<Rule> triggers = new ArrayList<>();
  private final VehicleRules rules;

  RuleTables(Table root, Table bus, Dbc dbc) {
    this.bus = bus;
    this.dbc = dbc;
    inputs = new RuleReader(root, bus, new DbcNames(dbc));
    readTriggers("crash", Role.CRASH);
    readTriggers("sos", Role.SOS);
    // With a seat missing, rescuers would look for too few people.
    readAllOrNone("seat", Role.SEAT);
    // With an ignition rule missing, a running car could pass for a parked one.
    readAllOrNone("ignition", Role.IGNITION);
    readImpact(bus.table("impact"));
    if (bus.has("vin")) {
      builder.vin(VinReader.read(bus, inputs));
    }
    for (Message message : inputs.used) {
      builder.receive(inputs.receptions.of(message));
    }
    rules = builder.build();
  }

  VehicleRules rules() {
    return rules;
  }

  private void readTriggers(String key, Role role) {
    for (Table table : bus.tables(key)) {
      Rule rule = inputs.rule(table, "bus." + key);
      if (rule == null) {
        continue;
      }
      if (rule.holdsOnZeros()) {
        table.warning("holds on an all-zero frame, which a control unit may send as it starts");
      }
      builder.add(role, rule);
      triggerTables.add(table);
      triggers.add(rule);
    }
  }

  private void readAllOrNone(String key, Role role) {
    List<Table> tables = bus.tables(key);
    List<Rule> sound = new ArrayList<>();
    for (Table table : tables) {
      Rule rule = inputs.rule(table, "bus." + key);
      if (rule != null) {
        sound.add(rule);
      }
    }
    if (sound.size() == tables.size()) {
      for (Rule rule : sound) {
        builder.add(role, rule);
      }
    }
  }

  private void readImpact(Table impact) {
    impact.allow(
        "front",
        "rear",
        "driver_side",
        "passenger_side",
        "rollover",
        "delta_v_x",
        "delta_v_y",
        "delta_v_range");
    readImpactRules(impact, "front", Role.FRONT);
    readImpactRules(impact, "rear", Role.REAR);
    readImpactRules(impact, "driver_side", Role.DRIVER_SIDE);
    readImpactRules(impact, "passenger_side", Role.PASSENGER_SIDE);
    readImpactRules(impact, "rollover", Role.ROLLOVER);
    int range = impact.integer("delta_v_range", 100, 255, 255);
    if (impact.has("delta_v_x") || impact.has("delta_v_y")) {
      DeltaVSignals.Axis x = axis(impact, "delta_v_x");
      DeltaVSignals.Axis y = axis(impact, "delta_v_y");
      if (x != null && y != null) {
        builder.deltaV(new DeltaVSignals(x, y, range));
      }
    }
  }

  private void readImpactRules(Table impact, String key, Role role) {
    for (Table table : impact.tables(key)) {
      Rule rule = inputs.rule(table, "bus.impact." + key);
      if (rule != null) {
        builder.add(role, rule);
      }
    }
  }

  private DeltaVSignals.@Nullable Axis axis(Table impact, String key) {
    if (!impact.require(key, "delta-v has both directions or none")) {
      return null;
    }
    if (impact.value(key) instanceof String name) {
      Input input = inputs.input(impact, key, name);
      return input == null ? null : new DeltaVSignals.Axis(Condition.except(input), 1);
    }
    Table axis = impact.table(key).allow("signal", "factor", "except");
    if (axis.present()) {
      axis.require("signal", "write \"Message.Signal\"");
    }
    String name = axis.string("signal");
    Double factor = axis.number("factor");
    Input input = name == null ? null : inputs.input(axis, "signal", name);
    Condition valid = input == null ? null : ConditionReader.except(axis, input);
    return valid == null || !axis.intact()
        ? null
        : new DeltaVSignals.Axis(valid, factor == null ? 1 : factor);
  }

  void review() {
    if (!bus.has("crash")) {
      bus.warning("has no [[bus.crash]] table, so no crash places a call");
    }
    if (bus.intact()) {
      inputs.receptions.warnOfUnused(inputs.used);
    }
    for (int i = 0; i < triggers.size(); i++) {
      RuleWarnings.ofTrigger(triggerTables.get(i), triggers.get(i), rules, dbc);
    }
    RuleWarnings.ofFile(bus, dbc);
  }
}
