package ecall.ivs.config;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Screens a line of {@code modem.setup} or of a profile. It is sent at each start of the module or
 * the unit, perhaps during an emergency call. An objection never quotes arguments: one may be a
 * PIN.
 *
 * <p>The line is split as V.250 has it: spaces and case mean nothing, basic commands follow one
 * another directly, and an extended one runs to a semicolon.
 */
final class SetupCommand {
  private static final int MAX_LENGTH = 200;
  private static final String EXTENDED_PREFIXES = "+#$%^*!@_";

  private static final String DIALS = "could dial, answer or end a call";
  private static final String SENDS_PIN = "could send a PIN";
  private static final String RESTARTS = "could restart, reset or switch off the module";
  private static final String DISTURBS = "could keep the unit from talking to the module";

  /** Where a line stands, which decides the refused commands that it may hold all the same. */
  enum Use {
    SETUP,
    PROFILE,
    HANG_UP;

    private boolean allows(String name, String command) {
      if (this == PROFILE) {
        return command.equals(name + "=?") || command.equals("+CECN=1") || name.endsWith("MSDSEND");
      }
      return this == HANG_UP
          && !name.equals("+CECALL")
          && endsInOneOf(name, List.of("HUP", "CHLD", "CHV", "ECALL"));
    }
  }

  /** Makers put their own letters first, as in +QECALL, so these are the ends of names. */
  private record Refusal(String reason, List<String> endings) {
    Refusal(String reason, String endings) {
      this(reason, List.of(endings.split(" ", -1)));
    }
  }

  private static final List<Refusal> REFUSALS =
      List.of(
          new Refusal(
              DIALS,
              "ECALL ECALLSTART ECALLTRIG DIAL CDV CDU CDUU EMRGD CHUP CHLD CHV HUP CTFR CGANS"
                  + " CGAUTO AUTOANSWER"),
          new Refusal(SENDS_PIN, "PIN CLCK CPWD CPUC CACM CAMM CSIM CGLA"),
          new Refusal(
              RESTARTS,
              "FUN RESET REBOOT RST POWD POWERDOWN POWEROFF PWROFF CPOF SHDN SHUTDOWN SMSO"
                  + " SYSHALT PRTPARA"),
          new Refusal(
              DISTURBS, "CECN MSDSEND CMUX IPR ICF COPS CMGS CMGW CMGC CMSS CUSD CGDATA FCLASS"));

  private static final List<String> HARMLESS_BASIC =
      List.of("I", "L", "M", "X", "&C", "&D", "&K", "&S", "&V", "&W");
  private static final List<String> HARMLESS_SETTINGS = List.of("E0", "Q0", "V1", "S0=0");

  private SetupCommand() {}

  static String withoutPrefix(String written) {
    String line = written.strip();
    return line.regionMatches(true, 0, "AT", 0, 2) ? line.substring(2).strip() : line;
  }

  static boolean isPlainAscii(String line) {
    for (int i = 0; i < line.length(); i++) {
      char c = line.charAt(i);
      if (c < ' ' || c > '~') {
        return false;
      }
    }
    return true;
  }

  /** Why the line, less its {@code AT}, may not be sent; null if it may. */
  static @Nullable String objection(String line, Use use) {
    if (line.isEmpty() || line.length() > MAX_LENGTH) {
      return "it must have 1 to " + MAX_LENGTH + " characters";
    }
    if (!isPlainAscii(line)) {
      return "it must be one line of printable ASCII";
    }
    StringBuilder bare = new StringBuilder();
    boolean quoted = false;
    for (int i = 0; i < line.length(); i++) {
      char c = line.charAt(i);
      if (quoted ? c == ';' : c == ' ' && line.regionMatches(true, i, " AT", 0, 3)) {
        return "a module could take a part of it for another command";
      }
      quoted ^= c == '"';
      if (!quoted && c != ' ') {
        bare.append(c);
      }
    }
    return quoted ? "a quote is not closed" : screen(bare.toString().toUpperCase(Locale.ROOT), use);
  }

  private static @Nullable String screen(String line, Use use) {
    String objection = null;
    for (int at = 0; at < line.length() && objection == null; ) {
      char first = line.charAt(at);
      int end = at + 1;
      if (EXTENDED_PREFIXES.indexOf(first) >= 0) {
        String name = line.substring(at, nameEnd(line, end));
        end = (line + ";").indexOf(';', at);
        objection = use.allows(name, line.substring(at, end)) ? null : extended(name);
      } else if (first != ';') {
        int letters = first == '&' ? Math.min(at + 2, line.length()) : end;
        end = letters;
        while (end < line.length() && "0123456789=".indexOf(line.charAt(end)) >= 0) {
          end++;
        }
        String name = line.substring(at, letters);
        objection =
            use == Use.HANG_UP && name.equals("H") ? null : basic(name, line.substring(at, end));
      }
      at = end;
    }
    return objection;
  }

  private static int nameEnd(String line, int start) {
    int end = start;
    while (end < line.length() && Character.isLetterOrDigit(line.charAt(end))) {
      end++;
    }
    // Digits at the end may be an argument, as in +CDV112.
    while (end > start && Character.isDigit(line.charAt(end - 1))) {
      end--;
    }
    return end;
  }

  private static @Nullable String extended(String name) {
    if (name.length() < 2 || !Character.isLetter(name.charAt(1))) {
      return "it is no AT command";
    }
    for (Refusal refusal : REFUSALS) {
      if (endsInOneOf(name, refusal.endings())) {
        return name + " " + refusal.reason();
      }
    }
    return null;
  }

  private static boolean endsInOneOf(String name, List<String> endings) {
    for (String ending : endings) {
      if (name.endsWith(ending)) {
        return true;
      }
    }
    return false;
  }

  private static @Nullable String basic(String name, String whole) {
    if (HARMLESS_BASIC.contains(name) || HARMLESS_SETTINGS.contains(whole)) {
      return null;
    }
    return switch (name) {
      case "A", "D", "H", "O" -> name + " " + DIALS;
      case "Z", "&F" -> name + " " + RESTARTS;
      case "S" -> "an S register could make the module answer calls, or change its line ends";
      case "E", "Q", "V" -> name + " " + DISTURBS;
      default -> name + " is not a basic command that is known to be harmless; is a + missing?";
    };
  }
}
