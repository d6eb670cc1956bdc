package ecall.simulator.cli;

import ecall.ivs.failure.Failure;
import ecall.simulator.module.Dialect;
import ecall.simulator.timeline.Timeline;
import ecall.vehicle.text.Names;
import java.io.PrintWriter;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of both commands, as a picocli mixin. */
final class BenchOptions {
  @Option(
      names = "--dialect",
      paramLabel = "NAME",
      description = "The simulated module's dialect: 3gpp or telit.")
  private @Nullable String dialect;

  @Option(
      names = {"-v", "--verbose"},
      description = "Also print the unit's log, and all AT traffic but repeated polls.")
  private boolean verbose;

  Optional<Dialect> dialect() {
    if (dialect == null) {
      return Optional.empty();
    }
    for (Dialect known : Dialect.values()) {
      if (known.label().equalsIgnoreCase(dialect)) {
        return Optional.of(known);
      }
    }
    throw Failure.badInput("--dialect is 3gpp or telit, and not " + Names.quote(dialect));
  }

  Narrator narrator(Timeline timeline, PrintWriter out) {
    return new Narrator(timeline, out, verbose);
  }
}
