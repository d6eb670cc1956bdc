package ecall.ivs.modem;

import ecall.ivs.at.Answer;
import ecall.ivs.at.Command.Rank;
import ecall.ivs.at.ResponseLine;
import ecall.ivs.modem.Network.Registration;
import java.util.ArrayList;
import java.util.List;

/** Follows the registration, the network's identity and the signal. */
final class NetworkWatch {
  static final long TIMEOUT_MS = 1_000;

  private final Modem modem;
  private final Features features;
  private final Restarts restarts;
  private final List<Domain> domains = new ArrayList<>();
  private final Request operatorRequest;
  private final Request signalRequest;
  private Network network = Network.UNKNOWN;
  private int signalDbm;

  NetworkWatch(Modem modem, Features features, Restarts restarts) {
    this.modem = modem;
    this.features = features;
    this.restarts = restarts;
    for (String name : Network.REGISTRATION_COMMANDS) {
      domains.add(new Domain(name));
    }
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
    for (Domain domain : domains) {
      domain.registration = Registration.UNKNOWN;
      domain.request.ask(domain.name + "?", Rank.SIDE, TIMEOUT_MS, domain::answered);
    }
    askOperator();
    pollSignal();
  }

  void pollRegistration() {
    domains.get(0).poll();
  }

  void pollRest() {
    for (Domain domain : domains) {
      domain.poll();
    }
    operatorRequest.poll("+COPS?", TIMEOUT_MS, this::operatorAnswered);
    pollSignal();
  }

  private void pollSignal() {
    signalRequest.poll("+CSQ", TIMEOUT_MS, (answer, nowMs) -> signalDbm = Network.dbm(answer));
  }

  // A change is passed on only with the answer, so that it never names the country just left.
  void askOperator() {
    operatorRequest.ask("+COPS?", Rank.SIDE, TIMEOUT_MS, this::operatorAnswered);
  }

  void unsolicited(ResponseLine line) {
    for (Domain domain : domains) {
      if (domain.name.equals(line.name())) {
        domain.registration = Registration.of(line.number(0));
      }
    }
    askOperator();
    pollSignal();
  }

  private void operatorAnswered(Answer answer, long nowMs) {
    if (!modem.ready()) {
      return;
    }
    ResponseLine line = answer.line("+COPS");
    boolean numeric = line != null && line.number(1) == 2 && line.number(2) >= 0;
    String plmn = line != null && numeric && line.text(2).length() >= 5 ? line.text(2) : "";
    Registration best = Registration.UNKNOWN;
    for (Domain domain : domains) {
      best = best.orBetter(domain.registration);
    }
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
    } else if (best != Registration.UNKNOWN
        && before.registration().compareTo(Registration.EMERGENCY_ONLY) >= 0) {
      modem.events().networkLost(nowMs);
    }
  }

  /** The registration for circuit-switched calls, for LTE or for standalone 5G. */
  private final class Domain {
    private final String name;
    private final Request request = new Request(modem);
    private Registration registration = Registration.UNKNOWN;

    Domain(String name) {
      this.name = name;
    }

    void poll() {
      request.poll(name + "?", TIMEOUT_MS, this::answered);
    }

    void answered(Answer answer, long nowMs) {
      ResponseLine line = answer.line(name);
      if (line == null) {
        return;
      }
      if (name.equals("+CREG") && restarts.forgotReports(line.number(0))) {
        modem.settingsLost();
      }
      Registration before = registration;
      registration = Registration.of(line.number(1));
      if (registration != before) {
        askOperator();
      }
    }
  }
}
