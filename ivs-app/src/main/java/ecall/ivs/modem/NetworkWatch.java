package ecall.ivs.modem;

import ecall.ivs.at.Answer;
import ecall.ivs.at.Command.Rank;
import ecall.ivs.at.Line;
import ecall.ivs.modem.Network.Registration;

/** Follows the registration, the network's identity and the signal. */
final class NetworkWatch {
  private static final long TIMEOUT_MS = 1_000;
  private static final int MAX_RSSI = 31;

  private final Modem modem;
  private final Features features;
  private final Request circuitRequest;
  private final Request packetRequest;
  private final Request operatorRequest;
  private final Request signalRequest;
  private Registration circuit = Registration.UNKNOWN;
  private Registration packet = Registration.UNKNOWN;
  private Network network = Network.UNKNOWN;
  private boolean reportsSeenOn;
  private int signalDbm;

  NetworkWatch(Modem modem, Features features) {
    this.modem = modem;
    this.features = features;
    circuitRequest = new Request(modem);
    packetRequest = new Request(modem);
    operatorRequest = new Request(modem);
    signalRequest = new Request(modem);
  }

  Network network() {
    return network;
  }

  /** 0 if it is not known. */
  int signalDbm() {
    return signalDbm;
  }

  void moduleStarted() {
    reportsSeenOn = false;
    circuit = Registration.UNKNOWN;
    packet = Registration.UNKNOWN;
    askRegistration();
    askRest();
  }

  void askRegistration() {
    circuitRequest.ask("+CREG?", Rank.SIDE, TIMEOUT_MS, this::circuitAnswered);
  }

  void askRest() {
    packetRequest.ask("+CEREG?", Rank.SIDE, TIMEOUT_MS, this::packetAnswered);
    askOperator();
    askSignal();
  }

  private void askSignal() {
    signalRequest.ask("+CSQ", Rank.SIDE, TIMEOUT_MS, this::signalAnswered);
  }

  // A change is passed on only with the answer, so that it never names the country just left.
  void askOperator() {
    operatorRequest.ask("+COPS?", Rank.SIDE, TIMEOUT_MS, this::operatorAnswered);
  }

  void unsolicited(Line line) {
    if (line.name().equals("+CREG")) {
      circuit = registration(line.number(0));
    } else {
      packet = registration(line.number(0));
    }
    askOperator();
    askSignal();
  }

  private void circuitAnswered(Answer answer, long nowMs) {
    Line line = answer.line("+CREG");
    if (line == null) {
      return;
    }
    if (line.number(0) == 0 && reportsSeenOn) {
      modem.restartNoticed(); // It has forgotten +CREG=1, without a banner or an echo.
    }
    reportsSeenOn = line.number(0) > 0;
    Registration before = circuit;
    circuit = registration(line.number(1));
    if (circuit != before) {
      askOperator();
    }
  }

  private void packetAnswered(Answer answer, long nowMs) {
    Line line = answer.line("+CEREG");
    if (line != null) {
      packet = registration(line.number(1));
    }
  }

  private void operatorAnswered(Answer answer, long nowMs) {
    if (!modem.ready()) {
      return;
    }
    Line line = answer.line("+COPS");
    boolean numeric = line != null && line.number(1) == 2 && line.number(2) >= 0;
    String plmn = line != null && numeric && line.text(2).length() >= 5 ? line.text(2) : "";
    Registration best = circuit.compareTo(packet) >= 0 ? circuit : packet;
    Network before = network;
    String known = before.mcc() + before.mnc();
    if (best == before.registration() && (plmn.equals(known) || !answer.ok())) {
      return;
    }
    Network next =
        plmn.isEmpty()
            ? new Network(best, "", "")
            : new Network(best, plmn.substring(0, 3), plmn.substring(3));
    network = next;
    features.each(feature -> feature.networkChanged(next, nowMs));
    if (best.compareTo(Registration.EMERGENCY_ONLY) >= 0) {
      modem.events().networkFound(nowMs);
    }
  }

  private void signalAnswered(Answer answer, long nowMs) {
    Line line = answer.line("+CSQ");
    int rssi = line == null ? -1 : line.number(0);
    signalDbm = rssi < 0 || rssi > MAX_RSSI ? 0 : 2 * rssi - 113;
  }

  /** The states of TS 27.007 7.2. Those for text messages only carry no call. */
  private static Registration registration(int state) {
    return switch (state) {
      case 0, 6, 7 -> Registration.NONE;
      case 1, 9 -> Registration.HOME;
      case 2 -> Registration.SEARCHING;
      case 3 -> Registration.DENIED;
      case 5, 10 -> Registration.ROAMING;
      case 8 -> Registration.EMERGENCY_ONLY;
      default -> Registration.UNKNOWN;
    };
  }
}
