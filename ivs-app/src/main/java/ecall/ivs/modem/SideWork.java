package ecall.ivs.modem;

import ecall.ivs.at.Command.Rank;
import ecall.ivs.at.ResponseLine;
import ecall.ivs.health.Fault;
import ecall.ivs.health.FaultSink;

/** All that the module is asked and tells beside calls. The asking also shows that it is alive. */
final class SideWork {
  /** How often the registration and the SIM are read. */
  private static final long POLL_MS = 3_000;

  private static final long PARKED_POLL_MS = 60_000;

  /** Every so many polls, the operator, the signal, the radio and the SIM's identity are read. */
  private static final int POLLS_A_ROUND = 5;

  private enum Phase {
    STOPPED,
    SET_UP_DUE,
    SETTING_UP,
    POLLING
  }

  final Features features;
  final SetUp setUp;
  final SimWatch sim;
  final NetworkWatch network;
  final RadioWatch radio;
  final EcallOnlySim ecallOnlySim = new EcallOnlySim();

  private final Modem modem;
  private final Restarts restarts;
  private final FaultSink faults;
  private final Request restartQuery;
  private Phase phase = Phase.STOPPED;
  private long pollMs = POLL_MS;
  private long pollAtMs = Long.MIN_VALUE;
  private int polls;
  private boolean bannerSeen;

  SideWork(Modem modem, ModemSettings settings, Restarts restarts, FaultSink faults) {
    this.modem = modem;
    this.restarts = restarts;
    this.faults = faults;
    features = new Features(modem, faults);
    features.add(ecallOnlySim);
    setUp = new SetUp(modem, settings, faults);
    sim = new SimWatch(modem, features, faults);
    network = new NetworkWatch(modem, features, restarts);
    radio = new RadioWatch(modem, faults);
    restartQuery = new Request(modem);
  }

  void setParked(boolean parked, long nowMs) {
    long nextMs = parked ? PARKED_POLL_MS : POLL_MS;
    if (nextMs < pollMs) {
      polls = POLLS_A_ROUND - 1;
      pollAtMs = nowMs;
    }
    pollMs = nextMs;
  }

  void stop() {
    phase = Phase.STOPPED;
    bannerSeen = false;
    setUp.stop();
    restartQuery.forget();
  }

  void moduleWoken() {
    phase = Phase.SET_UP_DUE;
  }

  void startIfDue() {
    if (phase == Phase.SET_UP_DUE) {
      phase = Phase.SETTING_UP;
      setUp.sendRest(this::start);
    } else if (phase == Phase.POLLING && bannerSeen && !restartQuery.outstanding()) {
      bannerSeen = false;
      modem.setUpAgain();
    }
  }

  private void start() {
    phase = Phase.POLLING;
    polls = 0;
    sim.askAfresh();
    network.moduleStarted();
    features.each(feature -> feature.moduleStarted(features, modem.nowMs()));
  }

  /**
   * A banner may come long after the start, so the answer to a query decides whether the module has
   * restarted. It is set up again either way: it may have refused commands until now.
   */
  void bannerSeen() {
    bannerSeen = true;
    if (!restartQuery.outstanding()) {
      restartQuery.ask(
          "+CREG?",
          Rank.CALL,
          NetworkWatch.TIMEOUT_MS,
          (answer, nowMs) -> {
            ResponseLine line = answer.line("+CREG");
            if (line != null && restarts.forgotReports(line.number(0))) {
              restarts.notice();
            }
          });
    }
  }

  long deadlineMs() {
    return pollAtMs;
  }

  void tick(long nowMs) {
    if (nowMs < pollAtMs) {
      return;
    }
    pollAtMs = nowMs + pollMs;
    if (phase == Phase.POLLING) {
      network.pollRegistration();
      // These can hold the port for seconds, which a call needs for its updates.
      if (!modem.inCall()) {
        pollBetweenCalls(nowMs);
      }
    }
    features.each(feature -> feature.tick(nowMs));
  }

  private void pollBetweenCalls(long nowMs) {
    setUp.retryIfDue(nowMs);
    sim.poll();
    if (++polls == POLLS_A_ROUND) {
      polls = 0;
      sim.pollIdentity();
      network.pollRest();
      radio.poll();
    }
  }

  void unsolicited(ResponseLine line, long nowMs) {
    switch (line.name()) {
      case "+CREG", "+CEREG", "+C5GREG" -> network.unsolicited(line);
      case "+CEN1", "+CPNERU" -> network.askOperator();
      case "+CPIN", "+QSIMSTAT", "#QSS" -> sim.askAfresh();
      case "#GSMAD" -> antenna(line.number(0));
      default -> {}
    }
    features.each(feature -> feature.unsolicited(line, nowMs));
  }

  /** Telit's antenna detection, which needs a circuit and so is turned on in modem.setup. */
  private void antenna(int presence) {
    if (presence == 0) {
      faults.clear(Fault.MOBILE_ANTENNA);
    } else if (presence > 0) {
      String how = presence == 3 ? "not connected" : "short-circuited";
      faults.raise(Fault.MOBILE_ANTENNA, "the module finds its antenna " + how);
    }
  }
}
