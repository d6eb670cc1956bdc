package ecall.ivs.modem;

import ecall.ivs.at.Line;
import ecall.ivs.health.Fault;
import ecall.ivs.health.FaultSink;

/** All that the module is asked and tells beside calls. The asking also shows that it is alive. */
final class SideWork {
  static final long TICK_MS = 1_000;
  private static final int TICKS_A_BEAT = 3;
  private static final int TICKS_A_ROUND = 15;

  final Features features;
  final SetUp setUp;
  final SimWatch sim;
  final NetworkWatch network;
  final RadioWatch radio;

  private final Modem modem;
  private final FaultSink faults;
  private int ticks;

  SideWork(Modem modem, ModemSettings settings, Dialect dialect, FaultSink faults) {
    this.modem = modem;
    this.faults = faults;
    features = new Features(modem, faults);
    setUp = new SetUp(modem, settings, dialect, faults);
    sim = new SimWatch(modem, features, faults);
    network = new NetworkWatch(modem, features);
    radio = new RadioWatch(modem, faults);
  }

  void moduleStarted(long nowMs) {
    ticks = 0;
    setUp.begin();
    sim.askAfresh();
    network.moduleStarted();
    features.each(feature -> feature.moduleStarted(features, nowMs));
  }

  void tick(long nowMs) {
    if (modem.ready()) {
      setUp.tick(nowMs);
      if (++ticks % TICKS_A_BEAT == 0) {
        sim.ask();
        network.askRegistration();
      }
      if (ticks == TICKS_A_ROUND) {
        ticks = 0;
        sim.askIdentity();
        network.askRest();
        radio.ask();
      }
    }
    features.each(feature -> feature.tick(nowMs));
  }

  void unsolicited(Line line, long nowMs) {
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
