package ecall.ivs.modem;

import ecall.ivs.at.Answer;
import ecall.ivs.at.Command.Rank;
import ecall.ivs.at.Line;
import ecall.ivs.health.Fault;
import ecall.ivs.health.FaultSink;
import java.util.Locale;

/** Follows the SIM: whether there is one, whether it is locked, and whether it is another. */
final class SimWatch {
  private static final long TIMEOUT_MS = 1_000;

  private final Features features;
  private final FaultSink faults;
  private final Request stateRequest;
  private final Request identityRequest;
  private SimState state = SimState.UNKNOWN;
  private boolean told;
  private String identity = "";

  SimWatch(Modem modem, Features features, FaultSink faults) {
    this.features = features;
    this.faults = faults;
    stateRequest = new Request(modem);
    identityRequest = new Request(modem);
  }

  SimState state() {
    return state;
  }

  /** The next answer is news, whatever it says. */
  void askAfresh() {
    told = false;
    identity = "";
    ask();
  }

  void ask() {
    stateRequest.ask("+CPIN?", Rank.SIDE, TIMEOUT_MS, this::answered);
  }

  void askIdentity() {
    if (state == SimState.READY) {
      identityRequest.ask("+CIMI", Rank.SIDE, TIMEOUT_MS, this::identified);
    }
  }

  private void answered(Answer answer, long nowMs) {
    SimState next = read(answer);
    if (answer.result() == Answer.Result.DROPPED
        || (told && (next == state || next == SimState.UNKNOWN))) {
      return;
    }
    state = next;
    told = true;
    identity = "";
    switch (next) {
      case ABSENT -> faults.raise(Fault.SIM, "there is no SIM, or it has failed");
      case LOCKED -> faults.raise(Fault.SIM, "the SIM is locked");
      case READY, UNKNOWN -> faults.clear(Fault.SIM);
    }
    askIdentity();
    features.each(feature -> feature.simChanged(next, nowMs));
  }

  private void identified(Answer answer, long nowMs) {
    for (String line : answer.lines()) {
      if (answer.ok()
          && line.length() > 5
          && Line.parse(":" + line.substring(0, 6)).number(0) >= 0) {
        if (!identity.isEmpty() && !identity.equals(line)) {
          askAfresh();
        } else {
          identity = line;
        }
      }
    }
  }

  static SimState read(Answer answer) {
    Line line = answer.line("+CPIN");
    String text = (line != null ? line.text(0) : answer.detail()).toUpperCase(Locale.ROOT);
    // The numbers are the errors of TS 27.007 9.2. PIN2 guards nothing that the unit does.
    if (text.equals("READY") || text.contains("PIN2") || text.contains("PUK2")) {
      return SimState.READY;
    }
    if (text.contains("PIN") || text.contains("PUK") || text.equals("11") || text.equals("12")) {
      return SimState.LOCKED;
    }
    boolean absent =
        switch (text) {
          case "10", "13", "15", "SIM FAILURE", "SIM WRONG" -> true;
          default -> text.contains("NOT INSERTED") || text.contains("REMOVED");
        };
    return absent ? SimState.ABSENT : SimState.UNKNOWN;
  }
}
