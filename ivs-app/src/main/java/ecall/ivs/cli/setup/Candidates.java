package ecall.ivs.cli.setup;

import ecall.ivs.cli.bus.SignalLine;
import ecall.ivs.cli.bus.SignalSuggestions;
import ecall.ivs.cli.bus.SignalSuggestions.Kind;
import ecall.vehicle.dbc.Dbc;
import ecall.vehicle.rule.Input;
import ecall.vehicle.text.Names;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;

/** What {@code ivs init} proposes: signals for a rule, and the module's dialect. */
final class Candidates {
  private Candidates() {}

  /** Asks the draft's module, and prints what it found. Empty if no dialect is known to fit. */
  static String dialect(Draft draft, PrintWriter err) {
    ModemOffer offer = ModemOffer.of(Draft.absolute(draft.get(Field.MODEM)));
    err.println(Names.printable(offer.text()));
    return offer.dialect();
  }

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
