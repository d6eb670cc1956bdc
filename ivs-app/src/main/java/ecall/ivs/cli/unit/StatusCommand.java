package ecall.ivs.cli.unit;

import com.google.gson.JsonObject;
import ecall.ivs.cli.numbers.RunningUnit;
import ecall.ivs.cli.terminal.ConfigOption;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code ivs status}. */
@Command(
    name = "status",
    description = "Shows the running unit's call, network, SIM, fix, bus and faults.",
    footer = {"", "Example:", "  ivs status --json"})
public final class StatusCommand implements Runnable {
  @Spec private CommandSpec spec;
  @Mixin private final ConfigOption config = new ConfigOption();

  @Option(names = "--json", description = "Print one JSON object.")
  private boolean json;

  @Override
  public void run() {
    JsonObject status = RunningUnit.of(config).ask("status").getAsJsonObject();
    spec.commandLine().getOut().print(json ? status + "\n" : StatusText.of(status));
  }
}
