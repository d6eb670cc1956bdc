package ecall.ivs.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/**
 * Plays seeds from 1 until there have been {@code -Dincidents}. With {@code -Dseed} it plays that
 * one alone, and prints all that happens in it.
 */
class SimulationTest {
  @Test
  void theRulesHoldWhateverFails() {
    Tally tally = new Tally();
    Long only = Long.getLong("seed");
    if (only != null) {
      new Episode(only, tally, System.out::println).play();
      return;
    }
    long incidents = Long.getLong("incidents", 10_000);
    for (long seed = 1; tally.incidents < incidents; seed++) {
      try {
        new Episode(seed, tally, null).play();
      } catch (AssertionError | RuntimeException e) {
        throw new AssertionError("seed " + seed + ": " + e.getMessage(), e);
      }
    }
    System.out.println(tally);
    assertThat(List.of(tally.crashesReported, tally.updates, tally.clearDowns, tally.erasures))
        .allMatch(judged -> judged > incidents / 50);
    assertThat(tally.crashesWaived).isLessThan(tally.crashesReported / 10);
  }

  @Test
  void aSeedPlaysTheSameEachTime() {
    List<String> first = new ArrayList<>();
    List<String> second = new ArrayList<>();
    new Episode(7, new Tally(), line -> first.add(line.replaceAll("\\[B@\\w+", ""))).play();
    new Episode(7, new Tally(), line -> second.add(line.replaceAll("\\[B@\\w+", ""))).play();
    assertThat(first).hasSizeGreaterThan(100).isEqualTo(second);
  }
}
