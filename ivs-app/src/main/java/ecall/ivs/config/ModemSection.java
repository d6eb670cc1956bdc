package ecall.ivs.config;

import ecall.ivs.config.table.Problem;
import ecall.ivs.config.table.Problems;
import ecall.ivs.config.table.Table;
import ecall.ivs.modem.ModemSettings;
import ecall.ivs.modem.ModemSettings.Domain;
import ecall.ivs.profile.Profile;
import ecall.ivs.profile.Template;
import java.io.IOException;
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
    Table modem =
        root.table("modem").allow("device", "baud", "dialect", "profile", "setup", "domain");
    modem.require("device", "give the module's AT port, such as \"/dev/ttyUSB2\"");
    Path device = modem.path("device");
    int baud = modem.integer("baud", MIN_BAUD, MAX_BAUD, 115_200);
    Profile profile = profile(modem);
    Domain domain = modem.choice("domain", Domain.class);
    List<String> setup = setup(modem, profile);
    return device == null ? null : new ModemSettings(device, baud, profile, setup, domain);
  }

  private static Profile profile(Table modem) {
    String dialect = modem.choice("dialect", ProfileFile.DIALECTS);
    if (modem.has("profile") && modem.has("dialect")) {
      modem.mistake("dialect", "cannot stand beside modem.profile; remove one of the two");
    }
    Profile profile =
        modem.has("profile") ? own(modem) : ProfileFile.builtIn(dialect == null ? "3gpp" : dialect);
    if (!profile.hasEcall() && profile.usable()) {
      modem.warning(
          modem.has("profile") ? "profile" : "dialect",
          "this module has no eCall, so the unit dials plain 112 and the PSAP gets no MSD");
    }
    return profile;
  }

  private static Profile own(Table modem) {
    Path file = modem.path("profile");
    if (file == null) {
      return Profile.UNUSABLE;
    }
    Problems problems = new Problems();
    try {
      Profile profile = ProfileFile.read(file, problems);
      for (Problem problem : problems.take()) {
        modem.mistake("profile", problem.toString());
      }
      return profile;
    } catch (IOException e) {
      modem.mistake("profile", String.valueOf(e.getMessage()));
      return Profile.UNUSABLE;
    }
  }

  private static List<String> setup(Table modem, Profile profile) {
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
      String objection = SetupCommand.objection(command, SetupCommand.Use.SETUP);
      if (objection == null && isDial(command, profile)) {
        objection = "it is one of the profile's dials";
      }
      if (objection == null) {
        commands.add(command);
      } else {
        modem.mistake("setup", "command " + (i + 1) + " is refused: " + objection);
      }
    }
    return List.copyOf(commands);
  }

  private static boolean isDial(String command, Profile profile) {
    List<Template> dials = new ArrayList<>(profile.dials().commands().values());
    dials.addAll(profile.dials().withoutMsd().values());
    DialText text = new DialText(command);
    for (Template dial : dials) {
      if (text.includes(new DialText(dial.text()))) {
        return true;
      }
    }
    return false;
  }
}
