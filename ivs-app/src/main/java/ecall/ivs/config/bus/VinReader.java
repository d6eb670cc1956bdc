package ecall.ivs.config.bus;

import ecall.ivs.config.table.Table;
import ecall.vehicle.dbc.Message;
import ecall.vehicle.dbc.Signal;
import ecall.vehicle.rule.Input;
import ecall.vehicle.rule.VinSignals;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;

/** The keys {@code bus.vin} and {@code bus.vin_prefix}. */
final class VinReader {
  private static final int LENGTH = 17;

  private VinReader() {}

  static VinSignals read(Table bus, RuleReader inputs) {
    String prefix = Objects.requireNonNullElse(bus.string("vin_prefix"), "");
    prefix = prefix.trim().toUpperCase(Locale.ROOT);
    if (prefix.length() >= LENGTH || !VinSignals.inAlphabet(prefix)) {
      bus.mistake("vin_prefix", "must be the start of a VIN: letters and digits, but no I, O or Q");
      return VinSignals.NONE;
    }
    List<String> listed = bus.strings("vin");
    if (listed == null) {
      return VinSignals.NONE;
    }
    List<String> names = new ArrayList<>();
    for (String name : listed) {
      names.addAll(name.endsWith("*") ? numbered(name, inputs.names) : List.of(name));
    }
    List<Input> parts = new ArrayList<>();
    int characters = prefix.length();
    for (String name : names) {
      Input part = inputs.input(bus, "vin", name);
      if (part != null && part.signal().length() % Byte.SIZE != 0) {
        bus.mistake("vin", name + " has " + part.signal().length() + " bits, not whole bytes");
      } else if (part != null) {
        parts.add(part);
        characters += part.signal().length() / Byte.SIZE;
      }
    }
    if (parts.size() < names.size()) {
      return VinSignals.NONE;
    }
    if (characters < LENGTH) {
      bus.mistake("vin", "these signals hold " + characters + " characters, and a VIN has 17");
      return VinSignals.NONE;
    }
    return new VinSignals(prefix, parts);
  }

  /** {@code VIN_01.VIN_*} stands for VIN_0 or VIN_1 up to VIN_17, with or without a leading 0. */
  private static List<String> numbered(String pattern, DbcNames names) {
    int dot = pattern.indexOf('.');
    List<String> found = new ArrayList<>();
    for (Message message : dot < 0 ? List.<Message>of() : names.meant(pattern.substring(0, dot))) {
      String stem = pattern.substring(dot + 1, pattern.length() - 1);
      for (int number = 0; number <= LENGTH; number++) {
        for (Signal signal : message.signals()) {
          if (signal.name().equals(stem + number) || signal.name().equals(stem + "0" + number)) {
            found.add(pattern.substring(0, dot + 1) + signal.name());
          }
        }
      }
    }
    boolean sound = !found.isEmpty() && names.has(pattern.substring(0, dot));
    return sound ? found : List.of(pattern);
  }
}
