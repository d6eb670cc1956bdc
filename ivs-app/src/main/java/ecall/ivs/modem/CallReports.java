package ecall.ivs.modem;

import ecall.ivs.at.Answer;
import ecall.ivs.at.ResponseLine;
import ecall.ivs.line.CallType;
import ecall.ivs.line.Listing;
import ecall.ivs.line.Listing.State;
import ecall.ivs.line.Phone.Reply;
import java.util.Locale;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Reads the answers to {@code +CLCC} and {@code +CECALL?}, and the refusals of a dial. */
final class CallReports {
  private CallReports() {}

  static Listing listing(Answer answer, Predicate<String> emergencyNumber) {
    if (!answer.ok()) {
      return Listing.UNKNOWN;
    }
    Listing furthest = Listing.NONE;
    for (String text : answer.lines()) {
      ResponseLine line = ResponseLine.parse(text);
      if (line.name().equals("+CLCC") && isGarbled(line)) {
        return Listing.UNKNOWN;
      }
      // LTE modules list their data bearers too, as modes 1 and 2.
      boolean voice = line.number(3) != 1 && line.number(3) != 2;
      State state = state(line.number(2));
      if (line.name().equals("+CLCC") && voice && state.compareTo(furthest.state()) > 0) {
        String number = line.text(5);
        boolean emergency = number.startsWith("urn:service:sos") || emergencyNumber.test(number);
        furthest = new Listing(state, line.number(1) == 1, number, emergency, null);
      }
    }
    return furthest;
  }

  /**
   * A lost comma moves another field into the state's place. A lost mode makes data look like
   * voice.
   */
  private static boolean isGarbled(ResponseLine call) {
    boolean modeIsLost = call.number(3) < 0 && call.number(4) >= 0;
    return modeIsLost || (call.number(0) | call.number(1) | call.number(2)) < 0;
  }

  private static State state(int code) {
    return switch (code) {
      case 0, 1 -> State.ACTIVE;
      case 2 -> State.DIALLING;
      case 3 -> State.ALERTING;
      case 4, 5 -> State.RINGING;
      default -> State.NONE;
    };
  }

  static @Nullable CallType ecallInProgress(Answer answer) {
    ResponseLine line = answer.line("+CECALL");
    for (CallType type : CallType.values()) {
      if (line != null && line.number(0) == type.code()) {
        return type;
      }
    }
    return null;
  }

  /** Sorts the final code of a dial or an update. */
  static Reply reply(Answer answer) {
    return switch (answer.result()) {
      case OK -> Reply.TAKEN;
      case ERROR -> Reply.NOT_SUPPORTED;
      case CME_ERROR -> isPassing(answer.detail()) ? Reply.NOT_NOW : Reply.NOT_SUPPORTED;
      case BUSY, NO_ANSWER, NO_DIALTONE -> Reply.NOT_NOW;
      case NO_CARRIER -> Reply.FAILED;
      case SILENCE, DROPPED -> Reply.SILENCE;
    };
  }

  /**
   * The errors of TS 27.007 9.2, and the makers' "please wait", that say nothing of the command.
   */
  private static boolean isPassing(String error) {
    String words = error.toLowerCase(Locale.ROOT);
    return switch (words) {
      case "14", "30", "31", "122", "134", "314", "331", "332", "515" -> true;
      default ->
          containsAny(
              words,
              "busy",
              "no network",
              "timeout",
              "congestion",
              "wait",
              "not ready",
              "temporar");
    };
  }

  static boolean containsAny(String text, String... parts) {
    for (String part : parts) {
      if (text.contains(part)) {
        return true;
      }
    }
    return false;
  }
}
