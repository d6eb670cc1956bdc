package ecall.ivs.modem;

import ecall.ivs.at.Answer;
import ecall.ivs.at.ResponseLine;
import java.util.Locale;

/** What {@code +CPIN} last said. */
public enum SimState {
  UNKNOWN,
  READY,
  /** It wants a PIN or PUK. The unit never tries one. */
  LOCKED,
  ABSENT;

  /** Reads an answer to {@code +CPIN?}. */
  public static SimState of(Answer answer) {
    ResponseLine line = answer.line("+CPIN");
    String text = (line != null ? line.text(0) : answer.detail()).toUpperCase(Locale.ROOT);
    // The numbers are the errors of TS 27.007 9.2. PIN2 guards nothing that the unit does.
    if (text.equals("READY") || text.contains("PIN2") || text.contains("PUK2")) {
      return READY;
    }
    if (text.contains("PIN") || text.contains("PUK") || text.equals("11") || text.equals("12")) {
      return LOCKED;
    }
    boolean absent =
        switch (text) {
          case "10", "13", "15", "SIM FAILURE", "SIM WRONG" -> true;
          default -> text.contains("NOT INSERTED") || text.contains("REMOVED");
        };
    return absent ? ABSENT : UNKNOWN;
  }
}
