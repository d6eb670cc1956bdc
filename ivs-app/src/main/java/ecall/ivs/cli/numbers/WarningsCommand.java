package ecall.ivs.cli.numbers;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import ecall.ivs.cli.terminal.ConfigOption;
import ecall.ivs.cli.terminal.RunningUnit;
import ecall.ivs.control.ControlClient;
import ecall.ivs.failure.Failure;
import java.io.PrintWriter;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code ivs warnings}. */
@Command(
    name = "warnings",
    description = "List the public warnings (earthquake, tsunami) of the last three hours.",
    footer = {"", "Example:", "  ivs warnings --follow"})
public final class WarningsCommand implements Runnable {
  @Spec private CommandSpec spec;
  @Mixin private final ConfigOption config = new ConfigOption();

  @Option(names = "--json", description = "Print a JSON list.")
  private boolean json;

  @Option(
      names = "--follow",
      description = "Print the current warnings and then each new one, as one JSON object a line.")
  private boolean follow;

  @Override
  public void run() {
    ControlClient unit = RunningUnit.of(config);
    PrintWriter out = spec.commandLine().getOut();
    if (follow) {
      unit.follow("warnings-follow", warning -> stream(warning, out));
    } else if (json) {
      out.print(unit.ask("warnings") + "\n");
    } else {
      print(unit.ask("warnings").getAsJsonArray(), out);
    }
  }

  private static void stream(JsonElement warning, PrintWriter out) {
    out.print(warning + "\n");
    // This flushes too.
    if (out.checkError()) {
      throw Failure.refused("cannot write to standard output");
    }
  }

  private static void print(JsonArray warnings, PrintWriter out) {
    if (warnings.isEmpty()) {
      out.print("No public warnings.\n");
      return;
    }
    Columns table =
        new Columns(List.of("TYPE", "AGE", "ALERT", "POP-UP", "NETWORK", "ID", "SERIAL", "UPDATE"));
    for (JsonElement each : warnings) {
      JsonObject warning = each.getAsJsonObject();
      table.add(
          List.of(
              text(warning, "type"),
              warning.get("ageSeconds").getAsLong() / 60 + " min",
              warning.get("test").getAsBoolean() ? "no (test)" : yesOrNo(warning, "userAlert"),
              yesOrNo(warning, "popup"),
              text(warning, "network"),
              text(warning, "messageId"),
              text(warning, "serial"),
              text(warning, "update")));
    }
    table.print(out);
  }

  private static String text(JsonObject warning, String key) {
    return warning.has(key) ? warning.get(key).getAsString() : "";
  }

  private static String yesOrNo(JsonObject warning, String key) {
    return warning.get(key).getAsBoolean() ? "yes" : "no";
  }
}
