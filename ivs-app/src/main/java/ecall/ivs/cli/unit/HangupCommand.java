package ecall.ivs.cli.unit;

import ecall.ivs.cli.terminal.ConfigOption;
import ecall.ivs.cli.terminal.RunningUnit;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code ivs hangup}. */
@Command(
    name = "hangup",
    description =
        "End a test call or an ordinary call. Only the far end may end an emergency call.",
    footer = {"", "Example:", "  ivs hangup"})
public final class HangupCommand implements Runnable {
  @Spec private CommandSpec spec;
  @Mixin private final ConfigOption config = new ConfigOption();

  @Override
  public void run() {
    RunningUnit.of(config).ask("hangup");
    spec.commandLine().getOut().print("Ended the call.\n");
  }
}
