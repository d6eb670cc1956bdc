package ecall.simulator.story;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.parallel.ExecutionMode.CONCURRENT;

import ecall.ivs.config.ProfileFile;
import ecall.simulator.bench.Bench;
import ecall.simulator.bench.Vehicle;
import ecall.simulator.module.Dialect;
import ecall.simulator.network.FarEnds.CallCentre;
import ecall.simulator.timeline.Entry.Level;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The end-to-end tests: the real unit's process, on pseudo-terminals and a real broker. */
@Execution(CONCURRENT)
class StoriesTest {
  private static final Story CRASH = Story.ALL.get(0);

  static Stream<Named<Story>> stories() {
    return Story.ALL.stream().map(story -> Named.of(story.name(), story));
  }

  static Stream<Named<Story>> storiesWithTransfers() {
    return stories()
        .filter(
            story -> story.getName().matches("crash|call-back|dropped-call|busy-psap|slow-module"));
  }

  @ParameterizedTest
  @MethodSource("stories")
  void eachStoryGoesAsItShould(Story story) throws IOException {
    play(story, Dialect.STANDARD);
  }

  @ParameterizedTest
  @MethodSource("storiesWithTransfers")
  void soItDoesWithATelitModule(Story story) throws IOException {
    play(story, Dialect.TELIT);
  }

  @ParameterizedTest
  @ValueSource(strings = {"on-request", "in-advance", "in-the-dial"})
  void aModuleIsPlayedFromItsProfile(String name) throws Exception {
    Path file = Path.of("src/test/resources/profiles", name + ".toml");
    play(CRASH, Dialect.of(ProfileFile.load(file), file));
  }

  @ParameterizedTest
  @EnumSource(names = {"BUSY", "ANNOUNCEMENT"})
  void theEcallAlsoFollowsACallCentreThatFailsOtherwise(CallCentre centre) throws IOException {
    Story.Script script = ServiceStories.fallingBack(centre);
    play(new Story(centre.name(), "", script, ServiceStories::settings), Dialect.STANDARD);
  }

  @Test
  void aUnitThatSendsAWrongMsdFailsTheStory() throws IOException {
    Vehicle car = Vehicle.demo(Dialect.STANDARD);
    try (Bench bench = Bench.open(car, settings -> settings.remove("bus.seat"))) {
      assertThatThrownBy(() -> CRASH.play(bench, () -> {}))
          .isInstanceOf(Unmet.class)
          .hasMessage("expected that the MSD counts two belts");
    }
  }

  @Test
  void aUnitThatExitsFailsTheStoryAtOnce() throws IOException {
    Vehicle car = Vehicle.demo(Dialect.STANDARD);
    try (Bench bench = Bench.open(car, settings -> {}, config -> new ProcessBuilder("true"))) {
      assertThatThrownBy(() -> CRASH.play(bench, () -> {}))
          .isInstanceOf(Unmet.class)
          .hasMessageContaining("the unit exited");
    }
  }

  private static void play(Story story, Dialect dialect) throws IOException {
    try (Bench bench = story.bench(dialect)) {
      try {
        story.play(bench, () -> {});
      } catch (Unmet e) {
        throw new AssertionError(story.name() + ": " + e.getMessage() + "\n" + told(bench), e);
      }
      assertThat(bench.unit().log())
          .noneMatch(line -> line.matches(".*(ECALLEXAMPLE|51\\.16\\d\\d).*"));
    }
  }

  private static String told(Bench bench) {
    return bench.timeline().after(0).stream()
        .filter(entry -> entry.level() != Level.ROUTINE)
        .map(entry -> entry.elapsedMs() + " " + entry.text() + " " + entry.detail())
        .collect(Collectors.joining("\n"));
  }
}
