package ecall.ivs.at;

import ecall.ivs.at.Answer.Result;
import org.jspecify.annotations.Nullable;

/** Tells the result codes of TS 27.007 Annex B from the text of an answer. */
final class ResultCodes {
  private static final String PREFIXES = "+#^$%*!@_";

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

  static @Nullable Result finalCode(ResponseLine line) {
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

  /** Whether the line starts with the name of an extended command. */
  static boolean isNamed(ResponseLine line) {
    return !line.name().isEmpty() && PREFIXES.indexOf(line.name().charAt(0)) >= 0;
  }

  /** Whether a line without a name can be part of an answer, as a model's name or an IMSI is. */
  static boolean isPlainText(ResponseLine line) {
    return !line.name().equals("RING") && !line.name().startsWith("CONNECT") && !isBanner(line);
  }

  /**
   * Whether a named line belongs to the command's answer. It answers only the command of that name,
   * so every other code, listed in Annex B or not, is unsolicited.
   */
  static boolean answers(ResponseLine line, Command command) {
    if (!command.isNamed(line.name())) {
      return false;
    }
    return switch (line.name()) {
      // The answer starts with the reporting mode; the unsolicited code starts with the state.
      case "+CREG", "+CGREG", "+CEREG", "+C5GREG" -> command.asks() && hasModeAndState(line);
      case "+CECN" -> command.text.endsWith("=?") && line.number(0) < 0;
      case "+CFUN", "+CPIN" -> command.asks();
      default -> !command.startsCall();
    };
  }

  /** Whether an {@code OK} without an information line is probably not this command's. */
  static boolean alwaysHasLine(Command command) {
    return switch (command.text) {
      case "+CSQ", "+CFUN?", "+CPIN?", "+CREG?" -> true;
      default -> false;
    };
  }

  /** Whether the line is hardly ever unsolicited, so that a final code will follow it. */
  static boolean isOnlyAnAnswer(ResponseLine line) {
    return switch (line.name()) {
      case "+CSQ", "+COPS", "+CEER", "+CRSM", "+CPAS" -> true;
      case "+CREG", "+CGREG", "+CEREG", "+C5GREG" -> hasModeAndState(line);
      default -> false;
    };
  }

  static boolean isEcho(String text) {
    return text.startsWith("AT")
        && (text.length() == 2 || (PREFIXES + "&EDAHSI").indexOf(text.charAt(2)) >= 0);
  }

  private static boolean hasModeAndState(ResponseLine line) {
    return line.text(0).startsWith("(") || (line.number(1) >= 0 && line.text(1).length() <= 2);
  }

  /** Whether modules send this line, unasked, when they have started or some seconds later. */
  static boolean isBanner(ResponseLine line) {
    return switch (line.name()) {
      case "+CFUN", "SMS READY", "SMS DONE" -> true;
      default -> isFirstBanner(line);
    };
  }

  /** Whether it is the first thing that a module says, so that the command in flight is lost. */
  static boolean isFirstBanner(ResponseLine line) {
    return switch (line.name()) {
      case "RDY", "START", "^SYSSTART", "*ATREADY" -> true;
      default -> false;
    };
  }
}
