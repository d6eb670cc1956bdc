package ecall.ivs.config;

import ecall.ivs.modem.ModemSettings;
import ecall.ivs.modem.ModemSettings.DialectName;
import ecall.ivs.modem.ModemSettings.Domain;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads {@code [modem]}. */
final class ModemSection {
  static final int MIN_BAUD = 300;
  static final int MAX_BAUD = 4_000_000;

  private static final int MAX_SETUP_COMMANDS = 32;

  private ModemSection() {}

  /** Null if the file does not tell the port. */
  static @Nullable ModemSettings read(Table root) {
    Table modem = root.table("modem").allow("device", "baud", "dialect", "setup", "domain");
    modem.require("device", "give the module's AT port, such as \"/dev/ttyUSB2\"");
    Path device = modem.path("device");
    int baud = modem.integer("baud", MIN_BAUD, MAX_BAUD, 115_200);
    boolean telit = "telit".equals(modem.choice("dialect", List.of("3gpp", "telit")));
    Domain domain = modem.choice("domain", Domain.class);
    List<String> setup = setup(modem);
    if (device == null) {
      return null;
    }
    return new ModemSettings(
        device, baud, telit ? DialectName.TELIT : DialectName.STANDARD, setup, domain);
  }

  private static List<String> setup(Table modem) {
    List<String> written = modem.strings("setup");
    if (written == null) {
      return List.of();
    }
    if (written.size() > MAX_SETUP_COMMANDS) {
      modem.mistake("setup", "has more than " + MAX_SETUP_COMMANDS + " commands");
    }
    List<String> commands = new ArrayList<>();
    for (int i = 0; i < Math.min(written.size(), MAX_SETUP_COMMANDS); i++) {
      String command = SetupCommand.withoutPrefix(written.get(i));
      String objection = SetupCommand.objection(command);
      if (objection == null) {
        commands.add(command);
      } else {
        modem.mistake("setup", "command " + (i + 1) + " is refused: " + objection);
      }
    }
    return List.copyOf(commands);
  }
}
