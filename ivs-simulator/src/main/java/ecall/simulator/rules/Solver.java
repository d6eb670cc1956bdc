package ecall.simulator.rules;

import ecall.vehicle.dbc.Signal;
import ecall.vehicle.rule.Condition;
import ecall.vehicle.rule.Input;
import ecall.vehicle.rule.Rule;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.LongStream;

/** Finds raw values on which some rules hold and others fail. */
final class Solver {
  private static final int MAX_STEPS = 100_000;
  private static final long SMALL_VALUES = 1 << 16;

  /** That a rule holds, or that it does not. */
  record Goal(Rule rule, boolean holds) {}

  // For each signal, one value for each way in which its conditions can come out.
  private final Map<Input, List<Long>> choices = new LinkedHashMap<>();
  private int steps;

  Solver(List<Rule> rules) {
    Map<Input, List<Condition>> conditions = new LinkedHashMap<>();
    for (Rule rule : rules) {
      for (Condition condition : rule.conditions()) {
        conditions.computeIfAbsent(condition.input(), unused -> new ArrayList<>()).add(condition);
      }
    }
    conditions.forEach(
        (input, own) -> {
          Map<List<Boolean>, Long> byOutcome = new LinkedHashMap<>();
          candidates(input.signal())
              .forEach(
                  raw -> byOutcome.putIfAbsent(own.stream().map(c -> c.holds(raw)).toList(), raw));
          choices.put(input, List.copyOf(byOutcome.values()));
        });
  }

  /** Every value of up to 16 bits, nearest to zero first; beyond that, the named and round ones. */
  private static LongStream candidates(Signal signal) {
    LongStream small = LongStream.range(0, 1L << Math.min(signal.length(), 16));
    LongStream round = LongStream.iterate(SMALL_VALUES, value -> value > 0, value -> value * 2);
    LongStream numbers = LongStream.concat(small, round).flatMap(n -> LongStream.of(n, -n));
    LongStream named = signal.valueNames().keySet().stream().mapToLong(Long::longValue);
    return LongStream.concat(numbers.map(n -> raw(signal, (double) n)), named);
  }

  /** The raw value that is nearest to a number, before the signal's factor and offset. */
  static long raw(Signal signal, double number) {
    if (signal.type() == Signal.Type.FLOAT) {
      return signal.length() == Float.SIZE
          ? Integer.toUnsignedLong(Float.floatToIntBits((float) number))
          : Double.doubleToLongBits(number);
    }
    long most = signal.maxRaw() < 0 ? Long.MAX_VALUE : signal.maxRaw();
    return Math.max(signal.minRaw(), Math.min(most, Math.round(number)));
  }

  /** A value for every signal; empty if the goals contradict one another. */
  Optional<Map<Input, Long>> solve(List<Goal> goals) {
    Map<Input, Long> values = new LinkedHashMap<>();
    steps = 0;
    return assign(List.copyOf(choices.keySet()), values, goals)
        ? Optional.of(values)
        : Optional.empty();
  }

  private boolean assign(List<Input> open, Map<Input, Long> values, List<Goal> goals) {
    if (++steps > MAX_STEPS || goals.stream().anyMatch(goal -> missed(goal, values))) {
      return false;
    }
    if (open.isEmpty()) {
      return true;
    }
    Input input = open.get(0);
    for (long raw : choices.getOrDefault(input, List.of())) {
      values.put(input, raw);
      if (assign(open.subList(1, open.size()), values, goals)) {
        return true;
      }
    }
    values.remove(input);
    return false;
  }

  /** Whether the values so far already rule the goal out. */
  private static boolean missed(Goal goal, Map<Input, Long> values) {
    boolean decided = true;
    for (Condition condition : goal.rule().conditions()) {
      Long raw = values.get(condition.input());
      if (raw != null && !condition.holds(raw)) {
        return goal.holds();
      }
      decided &= raw != null;
    }
    return decided && !goal.holds();
  }
}
