package ecall.vehicle.bus;

import ecall.vehicle.rule.Rule;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A rule that holds, and the values that make it hold.
 *
 * @param rule the rule
 * @param rawValues one for each of its conditions
 */
public record Evidence(Rule rule, List<Long> rawValues) {
  /** Copies the list. */
  public Evidence {
    rawValues = List.copyOf(rawValues);
  }

  static Optional<Evidence> of(@Nullable RuleState state) {
    if (state == null) {
      return Optional.empty();
    }
    List<Long> values = new ArrayList<>();
    for (SignalValue value : state.signalValues) {
      values.add(value.raw);
    }
    return Optional.of(new Evidence(state.rule, values));
  }
}
