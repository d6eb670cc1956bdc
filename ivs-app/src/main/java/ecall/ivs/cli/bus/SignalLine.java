package ecall.ivs.cli.bus;

import ecall.vehicle.dbc.Signal;
import ecall.vehicle.rule.Input;
import ecall.vehicle.text.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;

/** Describes a signal in one line, which starts with its name as a rule spells it. */
public final class SignalLine {
  private SignalLine() {}

  public static String of(Input input) {
    Signal signal = input.signal();
    List<String> facts = new ArrayList<>(List.of(RecordingOptions.count(signal.length(), "bit")));
    if (!signal.unit().isBlank()) {
      facts.add(signal.unit().strip());
    }
    if (!input.message().sender().isEmpty()) {
      facts.add("from " + input.message().sender());
    }
    if (!input.message().cycleTime().isZero()) {
      facts.add("every " + input.message().cycleTime().toMillis() + " ms");
    }
    StringBuilder line = new StringBuilder(input.name() + "  (" + String.join(", ", facts) + ")");
    new TreeMap<>(signal.valueNames())
        .forEach(
            (raw, name) -> line.append("  ").append(raw).append('=').append(Names.quote(name)));
    if (!signal.comment().isBlank()) {
      line.append("  # ").append(signal.comment().strip().replaceAll("\\s+", " "));
    }
    return Names.printable(line.toString());
  }
}
