package ecall.ivs.cli.setup;

import ecall.ivs.modem.SimState;
import java.io.IOException;
import java.nio.file.Path;

/**
 * What {@code ivs init} learns by asking the module. It sets nothing, and never dials.
 *
 * @param dialect the built-in dialect that fits; empty if the module could not be asked
 * @param text what to tell the user
 */
record ModemOffer(String dialect, String text) {
  private static final int BAUD = 115_200;
  private static final long WAIT_MS = 4_000;

  static ModemOffer of(Path device) {
    try (ModemQueries module = new ModemQueries(device, BAUD)) {
      if (!module.answersWithin(WAIT_MS)) {
        return unknown(device + " does not answer AT");
      }
      String dialect = module.fittingDialect();
      String text = "Found " + module.name() + ". " + describe(dialect);
      if (module.sim() == SimState.READY && module.hasEcallOnlySim()) {
        text += " Its SIM is for eCall only, so it registers only to call.";
      }
      return new ModemOffer(dialect, text);
    } catch (IOException e) {
      return unknown(String.valueOf(e.getMessage()));
    }
  }

  private static String describe(String dialect) {
    return switch (dialect) {
      case "" -> "No built-in dialect fits it.";
      case "voice" ->
          "No built-in eCall dialect fits it, so \"voice\" dials plain 112. If its manual has"
              + " eCall commands, describe them in modem.profile.";
      default -> "The dialect \"" + dialect + "\" fits it.";
    };
  }

  private static ModemOffer unknown(String why) {
    return new ModemOffer("", why + "; 'ivs doctor' names the module's dialect later.");
  }
}
