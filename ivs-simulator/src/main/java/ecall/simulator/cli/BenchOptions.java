package ecall.simulator.cli;

import ecall.ivs.config.ConfigException;
import ecall.ivs.config.ProfileFile;
import ecall.ivs.failure.Failure;
import ecall.simulator.module.Dialect;
import ecall.simulator.timeline.Timeline;
import ecall.vehicle.text.Names;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of both commands, as a picocli mixin. */
final class BenchOptions {
  @Option(
      names = "--dialect",
      paramLabel = "NAME",
      description = "The simulated module's dialect: 3gpp, telit or voice.")
  private @Nullable String dialect;

  @Option(
      names = "--profile",
      paramLabel = "FILE",
      description = "Simulate the module that this profile describes. That checks the file only.")
  private @Nullable Path profile;

  @Option(
      names = {"-v", "--verbose"},
      description = "Also print the unit's log, and all AT traffic but repeated polls.")
  private boolean verbose;

  Optional<Dialect> dialect() {
    if (profile != null && dialect != null) {
      throw Failure.badInput("give --dialect or --profile, and not both");
    }
    if (profile != null) {
      try {
        return Optional.of(Dialect.of(ProfileFile.load(profile), profile));
      } catch (ConfigException e) {
        throw Failure.badInput(String.valueOf(e.getMessage()));
      }
    }
    if (dialect == null) {
      return Optional.empty();
    }
    for (Dialect known : Dialect.BUILT_IN) {
      if (known.label().equalsIgnoreCase(dialect)) {
        return Optional.of(known);
      }
    }
    throw Failure.badInput("--dialect is 3gpp, telit or voice, and not " + Names.quote(dialect));
  }

  Narrator narrator(Timeline timeline, PrintWriter out) {
    return new Narrator(timeline, out, verbose);
  }
}
