package ecall.ivs.cli.unit;

import com.google.gson.JsonObject;
import ecall.ivs.cli.terminal.ConfigOption;
import ecall.ivs.cli.terminal.RunningUnit;
import ecall.ivs.failure.Failure;
import ecall.vehicle.text.Names;
import java.io.PrintWriter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code ivs status}. */
@Command(
    name = "status",
    description = "Show the running unit's call, network, SIM, fix, bus and faults.",
    footer = {"", "Example:", "  ivs status --json"})
public final class StatusCommand implements Runnable {
  @Spec private CommandSpec spec;
  @Mixin private final ConfigOption config = new ConfigOption();

  @Option(names = "--json", description = "Print one JSON object.")
  private boolean json;

  @Option(
      names = "--follow",
      description =
          "Print one JSON line now, and one whenever the call's state, the indicator, the mute or the faults change.")
  private boolean follow;

  @Override
  public void run() {
    if (follow) {
      PrintWriter out = spec.commandLine().getOut();
      RunningUnit.of(config)
          .follow(
              "status-follow",
              status -> {
                out.print(Names.printable(status.toString()) + "\n");
                if (out.checkError()) {
                  throw Failure.refused("the output was closed");
                }
              });
      return;
    }
    JsonObject status = RunningUnit.of(config).ask("status").getAsJsonObject();
    spec.commandLine()
        .getOut()
        .print(json ? Names.printable(status.toString()) + "\n" : StatusText.of(status));
  }
}
