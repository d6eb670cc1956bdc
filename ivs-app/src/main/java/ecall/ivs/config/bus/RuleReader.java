package ecall.ivs.config.bus;

import ecall.ivs.config.table.Table;
import ecall.vehicle.dbc.Message;
import ecall.vehicle.rule.Condition;
import ecall.vehicle.rule.Input;
import ecall.vehicle.rule.Rule;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Gives the signals and rules that may be used, and remembers which messages were asked for. */
final class RuleReader {
  final DbcNames names;
  final ReceptionTables receptions;
  final Set<Message> used = new LinkedHashSet<>();

  RuleReader(Table root, Table bus, DbcNames names) {
    this.names = names;
    this.receptions = new ReceptionTables(root, bus, names);
  }

  /** Finds {@code Message.Signal}; null after a mistake here or in its message's tables. */
  @Nullable Input input(Table table, String key, String name) {
    Input input = names.input(table, key, name);
    return input != null && usable(table, key, input) ? input : null;
  }

  /**
   * The table as a rule. Null after any mistake in it, since a rule that lacks a line holds too
   * often.
   */
  @Nullable Rule rule(Table table, String name) {
    List<String> keys = table.joinDottedKeys().keys();
    if (keys.isEmpty() && table.intact()) {
      table.mistake("is empty; add a line such as \"Message.Signal\" = 1");
    }
    List<Condition> conditions = new ArrayList<>();
    for (String key : keys) {
      Input input = names.input(table, key, key);
      Condition condition = input == null ? null : ConditionReader.read(table, key, input);
      if (input != null && usable(table, key, input) && condition != null) {
        conditions.add(condition);
      }
    }
    boolean whole = table.intact() && conditions.size() == keys.size();
    return whole ? new Rule(name + " at line " + table.line(), conditions) : null;
  }

  private boolean usable(Table table, String key, Input input) {
    Message message = input.message();
    boolean usable = receptions.usable(message);
    if (used.add(message) && !usable) {
      table.warning(
          key, "nothing uses " + message.name() + " until its e2e or message table is mended");
    }
    return usable;
  }
}
