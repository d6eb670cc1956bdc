package ecall.ivs.cli.setup;

import ecall.ivs.cli.bus.SignalLine;
import ecall.ivs.cli.bus.SignalSuggestions;
import ecall.ivs.cli.bus.SignalSuggestions.Kind;
import ecall.vehicle.dbc.Dbc;
import ecall.vehicle.rule.Input;
import java.io.IOException;
import java.util.List;

/** The signals that {@code ivs init} proposes for a rule. */
final class Candidates {
  private Candidates() {}

  /** Indented lines: the likeliest signals of the draft's DBC file, or a note that it has none. */
  static List<String> of(Draft draft, Field rule) {
    List<Input> found;
    try {
      Dbc dbc = Dbc.read(Draft.absolute(draft.get(Field.DBC)));
      found = new SignalSuggestions(dbc).of(rule == Field.CRASH ? Kind.CRASH : Kind.IGNITION);
    } catch (IOException e) {
      return List.of(); // The check of the draft names the cause.
    }
    if (found.isEmpty()) {
      return List.of(
          "  No signal of the DBC file looks like it. 'ivs bus signals' lists them all.");
    }
    return found.stream()
        .limit(SignalSuggestions.MAX_SHOWN)
        .map(input -> "  " + SignalLine.of(input))
        .toList();
  }
}
