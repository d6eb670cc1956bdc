package ecall.ivs.cli.numbers;

import com.google.gson.JsonArray;
import ecall.ivs.cli.terminal.ConfigOption;
import ecall.ivs.cli.terminal.RunningUnit;
import java.io.PrintWriter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code ivs numbers}. */
@Command(
    name = "numbers",
    description = "List the emergency numbers in force: the defaults, the SIM's and the network's.",
    subcommands = DecodeCommand.class,
    footer = {"", "Example:", "  ivs numbers --json"})
public final class NumbersCommand implements Runnable {
  @Spec private CommandSpec spec;
  @Mixin private final ConfigOption config = new ConfigOption();

  @Option(names = "--json", description = "Print a JSON list.")
  private boolean json;

  @Override
  public void run() {
    JsonArray numbers = RunningUnit.of(config).ask("numbers").getAsJsonArray();
    PrintWriter out = spec.commandLine().getOut();
    if (json) {
      out.print(numbers + "\n");
    } else {
      NumbersText.print(numbers, out);
    }
  }
}
