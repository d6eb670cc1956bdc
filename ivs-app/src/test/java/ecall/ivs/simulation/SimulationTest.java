package ecall.ivs.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import ecall.ivs.simulation.Tally.Item;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/**
 * Plays seeds from {@code -DfirstSeed} until there have been {@code -Dincidents}. With {@code
 * -Dseed} it plays that one alone, and prints all that happens in it.
 */
class SimulationTest {
  private static final int MAX_FAILURES = 30;

  @Test
  void theRulesHoldWhateverFails() {
    Tally tally = new Tally();
    Long only = Long.getLong("seed");
    if (only != null) {
      new Episode(only, tally, System.out::println).play();
      return;
    }
    long incidents = Long.getLong("incidents", 10_000);
    List<String> failures = new ArrayList<>();
    long seed = Long.getLong("firstSeed", 1);
    for (; tally.of(Item.INCIDENTS) < incidents && failures.size() < MAX_FAILURES; seed++) {
      try {
        new Episode(seed, tally, null).play();
      } catch (AssertionError | RuntimeException e) {
        failures.add("seed " + seed + ": " + e);
      }
    }
    System.out.println(tally);
    assertThat(String.join("\n", failures)).isEmpty();
    for (Item item : Item.values()) {
      assertThat(tally.of(item))
          .as("how often %s was judged", item)
          .isGreaterThan(incidents / 1_000);
    }
    assertThat(tally.of(Item.WAIVED_UNSTORED)).isLessThan(incidents / 100);
  }

  @Test
  void aSeedPlaysTheSameEachTime() {
    List<String> first = new ArrayList<>();
    List<String> second = new ArrayList<>();
    new Episode(7, new Tally(), first::add).play();
    new Episode(7, new Tally(), second::add).play();
    assertThat(first).hasSizeGreaterThan(100).isEqualTo(second);
  }
}
