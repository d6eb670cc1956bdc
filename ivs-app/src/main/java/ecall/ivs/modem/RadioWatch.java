package ecall.ivs.modem;

import ecall.ivs.at.Answer;
import ecall.ivs.at.Command.Rank;
import ecall.ivs.at.ResponseLine;
import ecall.ivs.health.Fault;
import ecall.ivs.health.FaultSink;

/** Turns the radio on again: a restart can go unnoticed, and the first command can be lost. */
final class RadioWatch {
  static final String QUERY = "+CFUN?";
  static final String TURN_ON = "+CFUN=1";
  static final long TURN_ON_TIMEOUT_MS = 5_000;
  private static final long TIMEOUT_MS = 1_000;

  private final FaultSink faults;
  private final Request request;
  private boolean wasOff;

  RadioWatch(Modem modem, FaultSink faults) {
    this.faults = faults;
    request = new Request(modem);
  }

  /** The banner {@code +CFUN: 1} may come inside the answer, so any line that says off counts. */
  static boolean isOff(Answer answer) {
    for (String text : answer.lines()) {
      ResponseLine line = ResponseLine.parse(text);
      if (line.name().equals("+CFUN") && line.number(0) != 1) {
        return true;
      }
    }
    return false;
  }

  void poll() {
    request.poll(QUERY, TIMEOUT_MS, this::answered);
  }

  void askNow() {
    if (!request.outstanding()) {
      request.ask(QUERY, Rank.CALL, TIMEOUT_MS, this::answered);
    }
  }

  private void answered(Answer answer, long nowMs) {
    if (!answer.ok()) {
      return;
    }
    boolean off = isOff(answer);
    if (off) {
      request.ask(TURN_ON, Rank.CALL, TURN_ON_TIMEOUT_MS, (turnedOn, laterMs) -> {});
    }
    if (wasOff && off) {
      faults.raise(Fault.MODEM, "the module's radio stays off");
    } else if (wasOff) {
      faults.clear(Fault.MODEM);
    }
    wasOff = off;
  }
}
