package ecall.deploy;

import static org.assertj.core.api.Assertions.assertThat;

import ecall.ivs.config.UnitConfig;
import ecall.ivs.health.Fault;
import ecall.ivs.incident.Mode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ManualTest {
  @Test
  void troubleshootingHasARowForEachFaultAndNoOther() throws IOException {
    String page = Files.readString(Path.of("../docs/troubleshooting.md"));
    String faults = page.substring(page.indexOf("## Faults"), page.indexOf("## Symptoms"));
    assertThat(faults.lines().filter(row -> row.startsWith("| `")).map(row -> row.split("`")[1]))
        .containsExactlyInAnyOrderElementsOf(
            Arrays.stream(Fault.values()).map(Fault::label).toList());
  }

  @Test
  void theSpecificationsTableNamesOnlyClassesAndTestsThatExist() throws IOException {
    List<Path> sources = new ArrayList<>();
    for (String module : List.of("ivs-app", "ivs-simulator")) {
      try (Stream<Path> files = Files.walk(Path.of("..", module, "src"))) {
        files.forEach(sources::add);
      }
    }
    List<MatchResult> names =
        find("`([A-Z][a-z]\\w+)(?:\\.(\\w+))?`", Path.of("../docs/specifications.md"));
    assertThat(names).isNotEmpty();
    for (MatchResult name : names) {
      assertThat(sources.stream().filter(file -> file.endsWith(name.group(1) + ".java")))
          .as(name.group())
          .anySatisfy(
              file ->
                  assertThat(file)
                      .content()
                      .contains(name.group(2) == null ? "" : "void " + name.group(2) + "("));
    }
  }

  @Test
  void everyLinkLeadsToItsFileAndHeading() throws IOException {
    List<Path> pages =
        new ArrayList<>(
            List.of(
                Path.of("../README.md"),
                Path.of("../CONTRIBUTING.md"),
                Path.of("../CHANGELOG.md")));
    try (Stream<Path> files = Files.list(Path.of("../docs"))) {
      files.filter(file -> file.toString().endsWith(".md")).forEach(pages::add);
    }
    for (Path page : pages) {
      for (MatchResult link : find("]\\(([^:#)]*)(?:#([^)]+))?\\)", page)) {
        Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
        assertThat(target).as("in %s", page).exists();
        if (link.group(2) != null) {
          assertThat(find("(?m)^#+ (.*)", target))
              .as("in %s", page)
              .map(heading -> anchor(heading.group(1)))
              .contains(link.group(2));
        }
      }
    }
  }

  private static List<MatchResult> find(String pattern, Path page) throws IOException {
    return Pattern.compile(pattern).matcher(Files.readString(page)).results().toList();
  }

  private static String anchor(String heading) {
    return heading.toLowerCase(Locale.ROOT).replaceAll("[^\\w -]", "").replace(' ', '-');
  }

  @Test
  void theExampleIsInTestModeAndHasNoProblem() throws Exception {
    Path example = Path.of("src/layout/share/ivs/ivs.toml");
    assertThat(UnitConfig.check(example).take()).isEmpty();
    assertThat(UnitConfig.load(example).call().mode()).isEqualTo(Mode.TEST);
  }
}
