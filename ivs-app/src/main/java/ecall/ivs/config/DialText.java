package ecall.ivs.config;

import ecall.ivs.numbers.EmergencyNumbers;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A command line as a module understands it, so that two spellings of one dial are equal. Letter
 * case, spaces, quotes, leading zeros, the MSD and the test number are left out.
 */
final class DialText {
  private final String line;
  private final List<String> commands = new ArrayList<>();

  DialText(String written) {
    line = written.toUpperCase(Locale.ROOT).replace(" ", "");
    String bare =
        line.replace("\"", "").replace("{HEX}", "").replace("{OCTETS}", "").replace("{NUMBER}", "");
    for (String command : bare.split(";", -1)) {
      String plain = withoutPadding(command);
      if (!plain.isEmpty()) {
        commands.add(plain);
      }
    }
  }

  private static String withoutPadding(String command) {
    char[] plain = command.toCharArray();
    int length = 0;
    for (char c : plain) {
      boolean afterLeadingZero =
          length > 1
              && plain[length - 1] == '0'
              && (plain[length - 2] == '=' || plain[length - 2] == ',');
      plain[afterLeadingZero && c >= '0' && c <= '9' ? length - 1 : length++] = c;
    }
    while (length > 0 && plain[length - 1] == ',') {
      length--;
    }
    return new String(plain, 0, length);
  }

  /** Whether this line holds every command of that one. */
  boolean includes(DialText dial) {
    for (String wanted : dial.commands) {
      boolean found = false;
      for (String command : commands) {
        // Basic commands may precede an extended one without a semicolon.
        found |=
            Character.isLetter(wanted.charAt(0))
                ? command.equals(wanted)
                : command.endsWith(wanted);
      }
      if (!found) {
        return false;
      }
    }
    return !dial.commands.isEmpty();
  }

  /** What shows that the line is an emergency call on any module; null if nothing does. */
  @Nullable String emergencySign() {
    for (String command : commands) {
      if (command.contains("+CECALL=2") || command.contains("+CECALL=3")) {
        return "is an emergency eCall by TS 27.007";
      }
    }
    if (line.contains("URN:SERVICE:SOS")) {
      return "holds an emergency service's URN";
    }
    char[] chars = line.toCharArray();
    for (int start = 0; start < chars.length; start++) {
      int end = start;
      while (end < chars.length && chars[end] >= '0' && chars[end] <= '9') {
        end++;
      }
      if (end - start > 1 && EmergencyNumbers.WITHOUT_SIM.contains(line.substring(start, end))) {
        return "holds the emergency number " + line.substring(start, end);
      }
      start = end;
    }
    return null;
  }
}
