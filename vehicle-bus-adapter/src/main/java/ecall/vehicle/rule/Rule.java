package ecall.vehicle.rule;

import java.util.List;

/**
 * Conditions that must all hold, on values that are still fresh.
 *
 * @param name tells people which rule this is
 * @param conditions at least one
 */
public record Rule(String name, List<Condition> conditions) {
  /** Refuses a rule without conditions, which would always hold. */
  public Rule {
    conditions = List.copyOf(conditions);
    if (conditions.isEmpty()) {
      throw new IllegalArgumentException(name + " has no condition");
    }
  }

  /** Whether it holds when every bit of every signal is 0, as from a unit that is starting. */
  public boolean holdsOnZeros() {
    for (Condition condition : conditions) {
      if (!condition.holds(0)) {
        return false;
      }
    }
    return true;
  }
}
