package ecall.simulator.cli;

import ecall.ivs.failure.Failure;
import ecall.simulator.bench.Bench;
import ecall.simulator.module.Dialect;
import ecall.simulator.story.Story;
import ecall.simulator.story.Unmet;
import ecall.vehicle.text.Names;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code ivs demo}. */
@Command(
    name = "demo",
    description = {
      "Run the unit through a scripted eCall, against a simulated car, module, PSAP and fleet.",
      "Exits 0 only if everything went as it should. No real call is placed."
    },
    footer = {"", "Example:", "  ivs demo power-cut --dialect telit"})
public final class DemoCommand implements Runnable {
  private static final int LOG_LINES_SHOWN = 15;

  @Spec private CommandSpec spec;
  @Mixin private final BenchOptions options = new BenchOptions();

  @Parameters(arity = "0..1", paramLabel = "STORY", description = "The story (default: crash).")
  private String name = "";

  @Option(names = "--list", description = "Name the stories.")
  private boolean list;

  @Override
  public void run() {
    PrintWriter out = spec.commandLine().getOut();
    if (list) {
      Story.ALL.forEach(each -> out.printf(Locale.ROOT, "%-20s%s%n", each.name(), each.outcome()));
      return;
    }
    Dialect dialect = options.dialect().orElse(Dialect.STANDARD);
    boolean hasEcall = dialect.profile().hasEcall();
    Story story = story(name.isEmpty() ? (hasEcall ? "crash" : "no-ecall") : name);
    if (story.needsEcall() && !hasEcall) {
      throw Failure.badInput("the story " + story.name() + " needs a module with eCall");
    }
    out.println("The real unit, with a simulated car, module, PSAP and fleet. No call is placed.");
    out.println();
    try {
      Bench bench = story.bench(dialect);
      AtExit.cleanUpAfter(() -> play(story, bench, out), bench::close);
    } catch (IOException e) {
      throw Failure.refused("cannot set the bench up: " + e.getMessage());
    }
    out.println();
    out.println("Passed. " + story.outcome() + ".");
    if (dialect.file() != null) {
      out.println(
          "The module was played from the profile. This checks the file, and not a module.");
    }
  }

  private void play(Story story, Bench bench, PrintWriter out) throws IOException {
    try {
      story.play(bench, options.narrator(bench.timeline(), out)::catchUp);
    } catch (Unmet e) {
      List<String> log = bench.unit().log();
      StringBuilder message = new StringBuilder(story.name() + " failed: " + e.getMessage());
      message.append(log.isEmpty() ? "" : "\nThe unit's last words:");
      for (String line : log.subList(Math.max(0, log.size() - LOG_LINES_SHOWN), log.size())) {
        message.append("\n  ").append(Names.printable(line));
      }
      throw Failure.refused(message.toString());
    }
  }

  private static Story story(String name) {
    for (Story story : Story.ALL) {
      if (story.name().equalsIgnoreCase(name)) {
        return story;
      }
    }
    String hint = Names.suggestion(name, Story.ALL.stream().map(Story::name).toList());
    throw Failure.badInput(
        "there is no story "
            + Names.quote(name)
            + (hint.isEmpty() ? "; 'ivs demo --list' names them" : hint));
  }
}
