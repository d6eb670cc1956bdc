package ecall.ivs.modem;

import ecall.ivs.at.Answer;
import ecall.ivs.at.Command.Rank;
import ecall.ivs.at.ResponseLine;
import ecall.ivs.health.Fault;
import ecall.ivs.health.FaultSink;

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
    stateRequest.ask("+CPIN?", Rank.SIDE, TIMEOUT_MS, this::answered);
  }

  void poll() {
    stateRequest.poll("+CPIN?", TIMEOUT_MS, this::answered);
  }

  void pollIdentity() {
    if (state == SimState.READY) {
      identityRequest.poll("+CIMI", TIMEOUT_MS, this::identified);
    }
  }

  private void answered(Answer answer, long nowMs) {
    SimState next = SimState.of(answer);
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
    pollIdentity();
    features.each(feature -> feature.simChanged(next, nowMs));
  }

  private void identified(Answer answer, long nowMs) {
    for (String line : answer.lines()) {
      if (answer.ok()
          && line.length() > 5
          && ResponseLine.parse(":" + line.substring(0, 6)).number(0) >= 0) {
        if (!identity.isEmpty() && !identity.equals(line)) {
          askAfresh();
        } else {
          identity = line;
        }
      }
    }
  }
}
