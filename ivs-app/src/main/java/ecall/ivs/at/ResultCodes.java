package ecall.ivs.at;

import ecall.ivs.at.Answer.Result;
import org.jspecify.annotations.Nullable;

/** Tells the result codes of TS 27.007 Annex B from the text of an answer. */
final class ResultCodes {
  private ResultCodes() {}

  /** Turns a numeric code ({@code ATV0}) into its verbose form, and leaves other lines alone. */
  static String verbose(String text) {
    if (text.length() != 1) {
      return text;
    }
    return switch (text.charAt(0)) {
      case '0' -> "OK";
      case '1' -> "CONNECT";
      case '2' -> "RING";
      case '3' -> "NO CARRIER";
      case '4' -> "ERROR";
      // 5 is what modules older than version 6.2.0 send; see the note under table B.1.
      case '5', '6' -> "NO DIALTONE";
      case '7' -> "BUSY";
      case '8' -> "NO ANSWER";
      default -> text;
    };
  }

  static @Nullable Result finalCode(Line line) {
    return switch (line.name()) {
      case "OK" -> Result.OK;
      case "ERROR", "COMMAND NOT SUPPORT" -> Result.ERROR;
      case "+CME ERROR", "+CMS ERROR" -> Result.CME_ERROR;
      case "NO CARRIER" -> Result.NO_CARRIER;
      case "BUSY" -> Result.BUSY;
      case "NO ANSWER" -> Result.NO_ANSWER;
      case "NO DIALTONE", "NO DIAL TONE" -> Result.NO_DIALTONE;
      default -> null;
    };
  }

  /**
   * Whether a line that is no final code belongs to the command's answer. A named line answers only
   * the command of that name, so every other code, listed in Annex B or not, is unsolicited.
   */
  static boolean answers(Line line, Command command) {
    String name = line.name();
    if (name.isEmpty() || "+#^$%*!".indexOf(name.charAt(0)) < 0) {
      return !name.equals("RING") && !name.startsWith("CONNECT") && !isBanner(line);
    }
    if (!command.isNamed(name)) {
      return false;
    }
    return switch (name) {
      // The answer starts with the reporting mode; the unsolicited code starts with the state.
      case "+CREG", "+CGREG", "+CEREG", "+C5GREG" -> command.asks() && hasModeAndState(line);
      case "+CECN" -> command.text.endsWith("=?") && line.number(0) < 0;
      case "+CFUN", "+CPIN" -> command.asks();
      default -> true;
    };
  }

  /** Whether the line is never unsolicited, and so belongs to a command that was given up. */
  static boolean isOnlyAnAnswer(Line line) {
    return switch (line.name()) {
      case "+CSQ", "+COPS", "+CLCC", "+CEER", "+CRSM", "+CPAS", "+CECALL" -> true;
      case "+CREG", "+CGREG", "+CEREG", "+C5GREG" -> hasModeAndState(line);
      default -> false;
    };
  }

  static boolean isEcho(String text) {
    return text.startsWith("AT") && (text.length() == 2 || "+#EDAHS".indexOf(text.charAt(2)) >= 0);
  }

  static String nameOf(String command) {
    return command.endsWith("?") ? command.substring(0, command.length() - 1) : command;
  }

  private static boolean hasModeAndState(Line line) {
    return line.text(0).startsWith("(") || (line.number(1) >= 0 && line.text(1).length() <= 2);
  }

  /** Whether modules send this line, unasked, when they have started. */
  static boolean isBanner(Line line) {
    return switch (line.name()) {
      case "RDY", "START", "^SYSSTART", "+CFUN" -> true;
      default -> false;
    };
  }
}
