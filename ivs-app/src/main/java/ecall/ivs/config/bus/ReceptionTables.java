package ecall.ivs.config.bus;

import ecall.ivs.config.table.Table;
import ecall.vehicle.can.Frame;
import ecall.vehicle.dbc.Message;
import ecall.vehicle.e2e.E2eCheck;
import ecall.vehicle.rule.Reception;
import ecall.vehicle.text.Names;
import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The tables {@code [[bus.message]]} and {@code [[bus.e2e]]}. A message whose table has a mistake
 * is not used at all: without the table, its rules would hold on more than was meant.
 */
final class ReceptionTables {
  private final DbcNames names;
  private final int idMask;
  private final Map<Message, Reception> receptions = new HashMap<>();
  private final Map<Message, Table> messageTables = new LinkedHashMap<>();
  private final Map<Message, Table> e2eTables = new LinkedHashMap<>();
  private final Set<Message> spoiled = new HashSet<>();
  private boolean unnamedE2e;

  ReceptionTables(Table root, Table bus, DbcNames names) {
    this.names = names;
    idMask = bus.integer("id_mask", 1, Frame.MAX_EXTENDED_ID, Frame.MAX_EXTENDED_ID);
    for (Table table : bus.tables("message")) {
      readMessage(table.allow("name", "id_mask", "fresh_for"));
    }
    for (Table table : bus.tables("e2e")) {
      readE2e(table);
    }
    for (Table table : root.everyTable()) {
      catchMisplaced(table);
    }
  }

  /** A table under a wrong, broken or forgotten header must not just switch its check off. */
  private void catchMisplaced(Table table) {
    String name = table.name();
    boolean headed = name.toLowerCase(Locale.ROOT).endsWith("e2e");
    boolean e2e =
        table.has("data_id") || (table.has("message") && (headed || table.has("profile")));
    if (e2e && !name.equals("bus.e2e")) {
      table.misplaced("data_id", "bus.e2e");
      unnamedE2e |= !spoil(table);
    } else if (table.has("fresh_for") && !name.equals("bus.message")) {
      table.misplaced("fresh_for", "bus.message");
      spoil(table);
    }
  }

  private void readMessage(Table table) {
    Message message = subject(table, "name", messageTables);
    Long mask = table.integer("id_mask", 1, Frame.MAX_EXTENDED_ID);
    Duration freshFor =
        table.duration("fresh_for", Duration.ofMillis(1), Duration.ofHours(1), Duration.ZERO);
    if (message == null || !table.intact()) {
      spoil(table);
      return;
    }
    Reception reception = of(message);
    reception = mask == null ? reception : reception.withIdMask(mask.intValue());
    receptions.put(message, freshFor.isZero() ? reception : reception.withFreshFor(freshFor));
  }

  private void readE2e(Table table) {
    Message message = subject(table, "message", e2eTables);
    E2eCheck check = E2eReader.read(table);
    if (message != null && check != null && check.bytesNeeded() > message.length()) {
      table.mistake("the E2E header ends beyond the message's " + message.length() + " bytes");
    }
    if (message == null || check == null || !table.intact()) {
      unnamedE2e |= !spoil(table);
    } else {
      receptions.put(message, of(message).withE2e(check));
    }
  }

  private @Nullable Message subject(Table table, String key, Map<Message, Table> seen) {
    table.require(key, "name a message of the DBC file");
    String name = table.string(key);
    Message message = name == null ? null : names.message(table, key, name);
    Table earlier = message == null ? null : seen.putIfAbsent(message, table);
    if (earlier != null) {
      table.mistake(key, name + " has a table already, at line " + earlier.line());
    }
    return message;
  }

  /** Marks the messages that the table may be about as unusable. False if it names none. */
  private boolean spoil(Table table) {
    boolean named = false;
    for (String key : table.keys()) {
      boolean isName = Names.nearest(key, List.of("message", "name")) != null;
      if (isName && table.value(key) instanceof String name) {
        spoiled.addAll(names.meant(name));
        named = true;
      }
    }
    return named;
  }

  boolean usable(Message message) {
    return !spoiled.contains(message) && (!unnamedE2e || e2eTables.containsKey(message));
  }

  Reception of(Message message) {
    Reception reception = receptions.get(message);
    if (reception != null) {
      return reception;
    }
    return Reception.of(message).withIdMask(message.extended() ? idMask : Frame.MAX_EXTENDED_ID);
  }

  /** Warns of tables that do nothing, which is often a sign that another message was meant. */
  void warnOfUnused(Set<Message> used) {
    for (Map<Message, Table> tables : List.of(messageTables, e2eTables)) {
      for (Map.Entry<Message, Table> entry : tables.entrySet()) {
        if (!used.contains(entry.getKey())) {
          entry.getValue().warning("no rule uses " + entry.getKey().name());
        }
      }
    }
  }
}
