package ecall.ivs.cli.modem;

import ecall.ivs.cli.terminal.ConfigOption;
import ecall.ivs.cli.terminal.RunningUnit;
import ecall.ivs.failure.Failure;
import java.io.PrintWriter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code ivs modem trace}. */
@Command(
    name = "trace",
    description = {
      "Stream the running unit's AT traffic for a bug report, until Ctrl-C.",
      "Each line has the time in seconds, and > for the unit or < for the module."
          + " MSDs, numbers, cells and identities are shown as ***."
    },
    footer = {"", "Example:", "  ivs modem trace > trace.txt"})
public final class TraceCommand implements Runnable {
  @Spec private CommandSpec spec;
  @Mixin private final ConfigOption config = new ConfigOption();

  @Override
  public void run() {
    PrintWriter out = spec.commandLine().getOut();
    RunningUnit.of(config)
        .follow(
            "modem-trace",
            line -> {
              out.print(line.getAsString() + "\n");
              // This flushes too.
              if (out.checkError()) {
                throw Failure.refused("cannot write to standard output");
              }
            });
  }
}
