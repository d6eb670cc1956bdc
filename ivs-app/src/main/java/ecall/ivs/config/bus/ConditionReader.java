package ecall.ivs.config.bus;

import ecall.ivs.config.table.Table;
import ecall.vehicle.dbc.Signal;
import ecall.vehicle.rule.Condition;
import ecall.vehicle.rule.Input;
import ecall.vehicle.text.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads the right side of a rule's line: raw values, their names, or thresholds. */
final class ConditionReader {
  private static final int MAX_NAMES_LISTED = 16;

  private ConditionReader() {}

  /** The condition, or null after a mistake. */
  static @Nullable Condition read(Table table, String key, Input input) {
    Condition condition;
    if (table.value(key) instanceof Table bounds) {
      condition = thresholds(bounds, input);
    } else {
      long[] values = values(table, key, input);
      condition = values == null ? null : Condition.oneOf(input, values);
    }
    if (condition != null && !condition.canHold()) {
      table.mistake(key, "no value of the signal meets this" + physicalRange(input.signal()));
      return null;
    }
    return condition;
  }

  private static @Nullable Condition thresholds(Table bounds, Input input) {
    bounds.allow("above", "at_least", "below", "at_most", "except");
    if (bounds.keys().isEmpty()) {
      bounds.mistake("is empty; set above, at_least, below, at_most or except");
    }
    Condition condition = except(bounds, input);
    Double above = bounds.number("above");
    Double atLeast = bounds.number("at_least");
    Double below = bounds.number("below");
    Double atMost = bounds.number("at_most");
    if (condition == null || !bounds.intact()) {
      return null;
    }
    condition = above == null ? condition : condition.above(above);
    condition = atLeast == null ? condition : condition.atLeast(atLeast);
    condition = below == null ? condition : condition.below(below);
    return atMost == null ? condition : condition.atMost(atMost);
  }

  /** Every value but those under the table's key {@code except}. */
  static @Nullable Condition except(Table table, Input input) {
    long[] values = table.has("except") ? values(table, "except", input) : new long[0];
    return values == null ? null : Condition.except(input, values);
  }

  private static long @Nullable [] values(Table table, String key, Input input) {
    Object value = table.value(key);
    if (value == null) {
      return null;
    }
    if (input.signal().type() == Signal.Type.FLOAT) {
      table.mistake(key, "the signal is a float, and takes a threshold such as { above = 1.5 }");
      return null;
    }
    List<Long> raws = new ArrayList<>();
    boolean sound = true;
    for (Object item : value instanceof List<?> list ? list : List.of(value)) {
      String problem = add(item, input, raws);
      if (problem != null) {
        table.mistake(key, problem);
        sound = false;
      }
    }
    long[] values = new long[raws.size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = raws.get(i);
    }
    return sound ? values : null;
  }

  /** Adds the raw values that the item stands for, or tells what is wrong with it. */
  private static @Nullable String add(Object item, Input input, List<Long> raws) {
    Signal signal = input.signal();
    if (item instanceof String name) {
      return addNamed(name, input, raws);
    }
    if (item instanceof Boolean flag && signal.length() == 1) {
      raws.add(flag ? signal.minRaw() | signal.maxRaw() : 0);
      return null;
    }
    if (!(item instanceof Long raw)) {
      return "must be a whole raw value, a value's name in quotes, a list of those, "
          + "or a threshold on the physical value such as { above = 1.5 }";
    }
    raws.add(raw);
    return fits(raw, signal)
        ? null
        : raw + " does not fit the signal, whose raw values go from " + rawRange(signal);
  }

  private static boolean fits(long raw, Signal signal) {
    return raw >= signal.minRaw() && (raw <= signal.maxRaw() || signal.maxRaw() < 0);
  }

  private static @Nullable String addNamed(String name, Input input, List<Long> raws) {
    Map<Long, String> names = input.signal().valueNames();
    boolean exact = names.containsValue(name);
    int before = raws.size();
    for (Map.Entry<Long, String> entry : names.entrySet()) {
      String known = entry.getValue();
      if (exact ? known.equals(name) : known.trim().equalsIgnoreCase(name.trim())) {
        raws.add(entry.getKey());
      }
    }
    if (raws.size() > before) {
      return null;
    }
    String unknown = "the signal has no value named " + Names.quote(name);
    if (names.isEmpty()) {
      String flaw = DbcNames.why(input.signal().name(), input.message().flaws(), List.of());
      return unknown + (flaw.isEmpty() ? "; it has no names, so write a number" : flaw);
    }
    String hint = Names.suggestion(name, names.values());
    boolean list = hint.isEmpty() && names.size() <= MAX_NAMES_LISTED;
    return unknown + (list ? "; its names are " + String.join(", ", names.values()) : hint);
  }

  private static String rawRange(Signal signal) {
    return signal.minRaw() + " to " + Long.toUnsignedString(signal.maxRaw());
  }

  private static String physicalRange(Signal signal) {
    if (signal.type() == Signal.Type.FLOAT) {
      return "";
    }
    float one = (float) signal.physical(signal.minRaw());
    float other = (float) signal.physical(signal.maxRaw());
    return "; its physical values go from " + Math.min(one, other) + " to " + Math.max(one, other);
  }
}
