package ecall.ivs.config.bus;

import ecall.ivs.config.table.Table;
import ecall.vehicle.can.Frame;
import ecall.vehicle.dbc.Dbc;
import ecall.vehicle.dbc.Flaw;
import ecall.vehicle.dbc.Message;
import ecall.vehicle.dbc.Signal;
import ecall.vehicle.rule.Input;
import ecall.vehicle.text.Names;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Looks up the DBC's names. One that cannot be used gives null, and is a mistake at its key. */
final class DbcNames {
  private final Dbc dbc;

  DbcNames(Dbc dbc) {
    this.dbc = dbc;
  }

  @Nullable Message message(Table table, String key, String name) {
    List<Message> found = dbc.named(name);
    if (found.size() == 1) {
      return found.get(0);
    }
    if (found.isEmpty()) {
      String unknown = "the DBC file has no message " + Names.quote(name);
      table.mistake(key, unknown + why(name, dbc.headerFlaws(), dbc.messageNames()));
    } else {
      table.mistake(key, dbc.file() + " has " + found.size() + " messages named " + name);
    }
    return null;
  }

  /** Finds {@code Message.Signal}. */
  @Nullable Input input(Table table, String key, String name) {
    int dot = name.indexOf('.');
    if (dot < 0) {
      table.mistake(key, "must be written \"Message.Signal\"" + elsewhere(name));
      return null;
    }
    Message message = message(table, key, name.substring(0, dot).trim());
    if (message == null) {
      return null;
    }
    String signalName = name.substring(dot + 1).trim();
    Signal signal = message.signal(signalName).orElse(null);
    if (signal == null) {
      List<String> known = new ArrayList<>();
      for (Signal each : message.signals()) {
        known.add(each.name());
      }
      String hint = why(signalName, message.flaws(), known);
      String unknown = message.name() + " has no signal " + Names.quote(signalName);
      table.mistake(key, unknown + (hint.isEmpty() ? elsewhere(signalName) : hint));
      return null;
    }
    if (signal.bytesNeeded() > Frame.MAX_LENGTH) {
      table.mistake(key, signalName + " lies beyond the 64 bytes of a CAN frame");
      return null;
    }
    if (signal.bytesNeeded() > message.length()) {
      table.warning(key, signalName + " lies beyond its message's " + message.length() + " bytes");
    }
    return new Input(message, signal);
  }

  /** The flaw that cost the file this name, or else the nearest name. */
  static String why(String name, List<Flaw> flaws, List<String> known) {
    String unnamed = "";
    for (Flaw flaw : flaws) {
      if (flaw.subject().equals(name)) {
        return " that can be used; see " + flaw;
      }
      unnamed = unnamed.isEmpty() && flaw.subject().isEmpty() ? "; see also " + flaw : unnamed;
    }
    return Names.suggestion(name, known) + unnamed;
  }

  private String elsewhere(String signal) {
    for (Message message : dbc.messages()) {
      if (message.signal(signal).isPresent()) {
        return "; did you mean " + Names.quote(message.name() + "." + signal) + "?";
      }
    }
    return "";
  }

  boolean has(String message) {
    return !dbc.named(message).isEmpty();
  }

  /** The messages that a wrong name may stand for. */
  List<Message> meant(String name) {
    List<Message> found = dbc.named(name);
    String nearest = found.isEmpty() ? Names.nearest(name, dbc.messageNames()) : null;
    return nearest == null ? found : dbc.named(nearest);
  }
}
