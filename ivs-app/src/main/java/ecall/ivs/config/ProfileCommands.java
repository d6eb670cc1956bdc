package ecall.ivs.config;

import ecall.ivs.at.Command;
import ecall.ivs.config.SetupCommand.Use;
import ecall.ivs.config.table.Table;
import ecall.ivs.profile.Profile.Dials;
import ecall.ivs.profile.Profile.Kind;
import ecall.ivs.profile.Template;
import ecall.msd.Msd;
import ecall.vehicle.text.Names;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the commands of one profile. Only a dial may dial, and a test never reaches a PSAP. */
final class ProfileCommands {
  private static final int MAX_IN_A_LIST = 32;
  private static final String LONGEST_HEX = "0".repeat(2 * Msd.MAX_OCTETS);
  private static final String LONGEST_NUMBER = "0".repeat(40);

  /** A command, and where it stands. The kind is null unless it is a dial. */
  private record Written(Table table, String key, String text, @Nullable Kind kind) {}

  private final List<Written> all = new ArrayList<>();

  /** A command without places. */
  @Nullable String plain(Table table, String key) {
    Template command = withPlaces(table, key);
    return command == null ? null : command.text();
  }

  List<String> list(Table table, String key) {
    List<String> lines = table.strings(key);
    List<String> commands = new ArrayList<>();
    if (lines != null && lines.size() > MAX_IN_A_LIST) {
      table.mistake(key, "has more than " + MAX_IN_A_LIST + " commands");
    } else if (lines != null) {
      for (String line : lines) {
        commands.add(screened(table, key, line, Use.PROFILE).text());
      }
    }
    return commands;
  }

  /** A command that is no dial, and may hold these places. */
  @Nullable Template withPlaces(Table table, String key, String... places) {
    String line = table.string(key);
    return line == null ? null : screened(table, key, line, Use.PROFILE, places);
  }

  String hangUp(Table dial) {
    String line = dial.string("hang_up");
    return line == null
        ? Dials.STANDARD_HANG_UP
        : screened(dial, "hang_up", line, Use.HANG_UP).text();
  }

  @Nullable Template payload(Table msd) {
    String text = msd.string("payload");
    if (text == null) {
      return null;
    }
    Template payload = new Template(text);
    if (wellFormed(msd, "payload", payload, Template.HEX, Template.OCTETS) && !payload.holdsMsd()) {
      msd.mistake("payload", "has no {hex}");
    }
    return payload;
  }

  @Nullable Template dial(Table table, String key, Kind kind, boolean mayHoldMsd) {
    String line = table.string(key);
    if (line == null) {
      return null;
    }
    Template dial = new Template(SetupCommand.withoutPrefix(line));
    if (!mayHoldMsd) {
      wellFormed(table, key, dial);
    } else if (kind == Kind.TEST_TO_NUMBER) {
      wellFormed(table, key, dial, Template.HEX, Template.OCTETS, Template.NUMBER);
    } else {
      wellFormed(table, key, dial, Template.HEX, Template.OCTETS);
    }
    all.add(new Written(table, key, dial.text(), kind));
    return dial;
  }

  private Template screened(Table table, String key, String line, Use use, String... places) {
    Template command = new Template(SetupCommand.withoutPrefix(line));
    if (wellFormed(table, key, command, places)) {
      String objection = SetupCommand.objection(command.fill("00", "0"), use);
      if (objection == null) {
        all.add(new Written(table, key, command.text(), null));
      } else {
        table.mistake(key, "is refused: " + objection);
      }
    }
    return command;
  }

  private static boolean wellFormed(Table table, String key, Template command, String... places) {
    String rest = command.text();
    for (String place : places) {
      rest = rest.replace(place, "");
    }
    String longest = places.length == 0 ? rest : command.fill(LONGEST_HEX, LONGEST_NUMBER);
    if (command.text().isEmpty() || !SetupCommand.isPlainAscii(rest)) {
      table.mistake(key, "must be one line of printable ASCII");
    } else if (rest.indexOf('{') >= 0 || rest.indexOf('}') >= 0) {
      int start = Math.max(0, rest.indexOf('{'));
      int end = rest.indexOf('}', start);
      String found = end < 0 ? rest.substring(start) : rest.substring(start, end + 1);
      String allowed = places.length == 0 ? "" : "; it may hold " + String.join(", ", places);
      table.mistake(key, "cannot hold " + Names.quote(found) + allowed);
    } else if ((rest.length() - rest.replace("\"", "").length()) % 2 != 0) {
      table.mistake(key, "a quote is not closed");
    } else if ("AT".length() + longest.length() > Command.MAX_CHARS) {
      table.mistake(key, "could be longer than " + Command.MAX_CHARS + " characters");
    } else {
      return true;
    }
    return false;
  }

  /** Compares the commands with one another, once all are read. */
  void checkThatOnlyDialsDial() {
    List<DialText> texts = new ArrayList<>();
    for (Written command : all) {
      texts.add(new DialText(command.text));
    }
    for (int i = 0; i < all.size(); i++) {
      Written command = all.get(i);
      if (command.kind != null && command.kind.emergency()) {
        continue;
      }
      String objection = command.kind == null ? null : texts.get(i).emergencySign();
      for (int j = 0; j < all.size() && objection == null; j++) {
        Written dial = all.get(j);
        boolean forbidden = dial.kind != null && (command.kind == null || dial.kind.emergency());
        if (forbidden && texts.get(i).includes(texts.get(j))) {
          objection = "is the same command as " + dial.table.fullName(dial.key);
        }
      }
      if (objection != null) {
        String harm = command.kind == null ? "place a call" : "call the emergency services";
        command.table.mistake(command.key, objection + ", so it would " + harm);
      }
    }
  }
}
