package ecall.ivs.modem;

import ecall.ivs.at.Answer;
import ecall.ivs.at.Line;
import ecall.ivs.line.CallType;
import ecall.ivs.line.Cause;
import ecall.ivs.line.Listing;
import ecall.ivs.line.Listing.State;
import java.util.Locale;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Reads the answers to {@code +CLCC}, {@code +CECALL?} and {@code +CEER}. */
final class CallReports {
  private static final int MAX_CAUSE = 127;

  private CallReports() {}

  static Listing listing(Answer answer, Predicate<String> emergencyNumber) {
    if (!answer.ok()) {
      return Listing.UNKNOWN;
    }
    Listing furthest = Listing.NONE;
    for (String text : answer.lines()) {
      Line line = Line.parse(text);
      if (line.name().equals("+CLCC") && (line.number(0) | line.number(1) | line.number(2)) < 0) {
        return Listing.UNKNOWN; // A garbled comma would move another field into the state's place.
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
    Line line = answer.line("+CECALL");
    for (CallType type : CallType.values()) {
      if (line != null && line.number(0) == type.code()) {
        return type;
      }
    }
    return null;
  }

  /** TS 27.007 6.10 leaves the form to the maker: words, numbers, or both. */
  static Cause cause(Answer answer) {
    Line line = answer.line("+CEER");
    if (line == null) {
      return Cause.UNKNOWN;
    }
    String text = String.join(",", line.fields());
    String words = text.toLowerCase(Locale.ROOT);
    // Of several numbers, the first tells which layer reports, and the second is the cause.
    int code = line.number(1) >= 0 ? line.number(1) : line.number(0);
    if (code == Cause.NORMAL_CLEARING
        || words.contains("normal call clearing")
        || words.contains("normal clearing")) {
      return new Cause(Cause.Kind.CLEARED, Cause.NORMAL_CLEARING, text);
    }
    if (code > 0) {
      return new Cause(Cause.Kind.OTHER, code <= MAX_CAUSE ? code : -1, text);
    }
    boolean nothing =
        code == 0
            || words.isEmpty()
            || words.equals("0,-1")
            || words.contains("no report")
            || words.contains("no cause")
            || words.contains("no error")
            || words.contains("unknown");
    return nothing ? Cause.UNKNOWN : new Cause(Cause.Kind.OTHER, -1, text);
  }
}
