package ecall.ivs.cli.unit;

import ecall.ivs.cli.terminal.ConfigOption;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code ivs run}, for its help and for arguments that {@link Start} does not read. */
@Command(
    name = "run",
    description = "Run the unit. It logs \"armed\" once it watches for triggers.",
    footer = {"", "Example:", "  ivs run --config ivs.toml"})
public final class RunCommand implements Callable<Integer> {
  @Mixin private final ConfigOption config = new ConfigOption();

  @Override
  public Integer call() {
    return Start.run(config.file());
  }
}
