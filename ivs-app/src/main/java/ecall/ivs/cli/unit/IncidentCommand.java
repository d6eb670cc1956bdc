package ecall.ivs.cli.unit;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import ecall.ivs.call.IncidentRecord;
import ecall.ivs.cli.terminal.ConfigOption;
import ecall.ivs.cli.terminal.RunningUnit;
import ecall.vehicle.text.Names;
import java.util.Locale;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code ivs incident}. */
@Command(
    name = "incident",
    description = "Show the steps of the crash or SOS that has not been erased yet.",
    footer = {"", "Example:", "  ivs incident --json"})
public final class IncidentCommand implements Runnable {
  @Spec private CommandSpec spec;
  @Mixin private final ConfigOption config = new ConfigOption();

  @Option(names = "--json", description = "Print one JSON object.")
  private boolean json;

  @Override
  public void run() {
    JsonObject record = RunningUnit.of(config).ask("incident").getAsJsonObject();
    spec.commandLine()
        .getOut()
        .print(json ? Names.printable(record.toString()) + "\n" : text(record));
  }

  static String text(JsonObject record) {
    JsonArray steps = record.getAsJsonArray("steps");
    if (steps.isEmpty()) {
      return "No incident is stored.\n";
    }
    StringBuilder page = new StringBuilder();
    for (int i = 0; i < steps.size(); i++) {
      if (i == IncidentRecord.FIRST_KEPT && record.has("omitted")) {
        page.append("(").append(record.get("omitted").getAsInt()).append(" steps are left out)\n");
      }
      JsonObject step = steps.get(i).getAsJsonObject();
      String line =
          String.format(
              Locale.ROOT,
              "%-24s  %s%s",
              step.has("time") ? step.get("time").getAsString() : "no date",
              step.get("step").getAsString(),
              step.has("detail") ? ": " + step.get("detail").getAsString() : "");
      page.append(Names.printable(line)).append('\n');
    }
    return page.toString();
  }
}
