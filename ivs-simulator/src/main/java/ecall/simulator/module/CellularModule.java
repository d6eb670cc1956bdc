package ecall.simulator.module;

import ecall.simulator.at.Interpreter;
import ecall.simulator.at.Refusal;
import ecall.simulator.network.Conditions;
import ecall.simulator.network.Country;
import ecall.simulator.network.FarEnds;
import ecall.simulator.network.Sim;
import ecall.simulator.network.Warning;
import ecall.simulator.timeline.Entry.Source;
import ecall.simulator.timeline.Impossible;
import ecall.simulator.timeline.Timeline;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A module and the network behind it. Bytes and the time go in, and bytes come out. */
public final class CellularModule {
  static final int BOOT_MS = 800;

  private final Dialect dialect;
  private final Consumer<String> port;
  private final FarEnd farEnd;
  private final Timeline timeline;
  private final Traffic traffic;
  private final Schedule schedule = new Schedule();
  private final Backlog backlog = new Backlog(schedule, this::interpret);
  private final Set<String> accepted = new HashSet<>();
  private final Set<String> refused = new HashSet<>();
  private Consumer<String> commandListener = line -> {};
  private FarEnds farEnds = FarEnds.USUAL;
  private Conditions conditions = Conditions.USUAL;
  private @Nullable Firmware firmware;

  /** A module that is already running, and writes its bytes to the port. */
  public CellularModule(Dialect dialect, Consumer<String> port, FarEnd farEnd, Timeline timeline) {
    this.dialect = dialect;
    this.port = port;
    this.farEnd = farEnd;
    this.timeline = timeline;
    this.traffic = new Traffic(timeline, dialect.profile());
    boot();
  }

  public Dialect dialect() {
    return dialect;
  }

  /** Takes bytes from the port, as ISO 8859-1 text. */
  public synchronized void receive(String bytes) {
    for (int i = 0; i < bytes.length() && firmware != null; i++) {
      backlog.receive(bytes.charAt(i));
      schedule.advanceTo(schedule.nowMs());
    }
  }

  private void interpret(char c) {
    if (firmware != null) {
      firmware.at.receive(c);
    }
  }

  /** How long each command takes. */
  public synchronized long delayMs() {
    return backlog.delayMs();
  }

  /** Makes each command take this long. What comes meanwhile waits its turn. */
  public synchronized void setDelayMs(long delayMs) {
    String pace = delayMs == 0 ? "answers at once" : "takes " + delayMs + " ms for each command";
    timeline.step(Source.NETWORK, "The module " + pace);
    backlog.setDelayMs(delayMs);
  }

  public synchronized FarEnds farEnds() {
    return farEnds;
  }

  public synchronized void setEmergencyRoute(FarEnds.EmergencyRoute route) {
    timeline.step(Source.NETWORK, route.news());
    farEnds = new FarEnds(route, farEnds.centre());
  }

  public synchronized void setCallCentre(FarEnds.CallCentre centre) {
    timeline.step(Source.NETWORK, centre.news());
    farEnds = new FarEnds(farEnds.emergency(), centre);
  }

  /** Moves the module's time, which starts at 0, forward. */
  public synchronized void advanceTo(long nowMs) {
    schedule.advanceTo(nowMs);
  }

  /** Tells of each command line, with its {@code AT}, before it runs. */
  public synchronized void onCommand(Consumer<String> listener) {
    commandListener = listener;
  }

  /** Answers {@code OK} to a line that only the integrator's real module knows. */
  public synchronized void accept(String line) {
    accepted.add(line.toUpperCase(Locale.ROOT));
  }

  /** From now on answers {@code ERROR} to each line that starts so, such as {@code AT+CECALL}. */
  public synchronized void refuse(String prefix) {
    refused.add(prefix.toUpperCase(Locale.ROOT));
  }

  public synchronized boolean isRunning() {
    return firmware != null;
  }

  /** Goes silent at once, and loses its call and its settings. */
  public synchronized void powerOff() {
    schedule.clear();
    backlog.clear();
    traffic.forget();
    if (firmware != null) {
      firmware.calls.release(Ending.DROPPED);
      firmware = null;
    }
  }

  /** Goes silent, and comes back with a banner. */
  public synchronized void restart() {
    timeline.step(Source.NETWORK, firmware == null ? "The module starts" : "The module restarts");
    powerOff();
    schedule.after(BOOT_MS, () -> boot().at.report("RDY"));
  }

  private Firmware boot() {
    firmware =
        new Firmware(
            dialect, conditions, () -> farEnds, new Wire(), schedule, farEnd, this::restart);
    return firmware;
  }

  public synchronized Conditions conditions() {
    return conditions;
  }

  public synchronized void setCoverage(boolean covered) {
    moveTo(conditions.withCoverage(covered), covered ? "Coverage is back" : "Coverage is lost");
  }

  public synchronized void setSim(Sim sim) {
    moveTo(conditions.with(sim), "The slot holds " + sim.phrase());
  }

  public synchronized void enter(Country country) {
    moveTo(conditions.with(country), "The car is in " + country.label());
  }

  private void moveTo(Conditions next, String news) {
    if (!next.equals(conditions)) {
      timeline.step(Source.NETWORK, news);
      conditions = next;
      if (firmware != null) {
        firmware.moveTo(next);
      }
    }
  }

  /** Whether {@code +CPNER} is on. */
  public synchronized boolean reportsWarnings() {
    return firmware != null && firmware.warnings.enabled();
  }

  /** The cell broadcasts a public warning. */
  public synchronized void broadcast(Warning warning) {
    if (firmware == null || !firmware.radio.reachable()) {
      throw new Impossible("The module hears no network.");
    }
    timeline.step(Source.NETWORK, "Broadcasts a public warning");
    firmware.warnings.received(warning, conditions.country(), schedule.nowMs());
  }

  /** The network loses the call. */
  public synchronized void dropCall() {
    if (firmware == null || firmware.calls.idle()) {
      throw new Impossible("There is no call to drop.");
    }
    timeline.step(Source.NETWORK, "Drops the call");
    firmware.calls.end(Ending.DROPPED);
  }

  /** The PSAP asks for an MSD. */
  public synchronized void requestMsd() {
    Firmware running = inCall();
    if (!dialect.profile().hasEcall()) {
      throw new Impossible("This module has no eCall, so it sends no MSD.");
    }
    timeline.step(Source.PSAP, "Requests an update");
    running.ecall.msdRequested();
  }

  /** The PSAP ends the call. */
  public synchronized void clearDown() {
    Firmware running = inCall();
    timeline.step(Source.PSAP, "Clears down");
    Dial call = running.calls.current();
    if (call != null && call.number().isEmpty()) {
      running.ecall.clearDown();
    } else {
      running.calls.end(Ending.CLEARED_DOWN);
    }
  }

  /** The PSAP calls the car. That needs a subscription: without one the car has no number. */
  public synchronized void callBack() {
    if (firmware == null || !firmware.radio.registered()) {
      throw new Impossible("The car cannot be reached: its module is not registered.");
    }
    if (!firmware.calls.idle()) {
      throw new Impossible("The car's line is busy.");
    }
    firmware.calls.ring();
  }

  private Firmware inCall() {
    if (firmware == null || !firmware.calls.active()) {
      throw new Impossible("No call is connected.");
    }
    return firmware;
  }

  private final class Wire implements Interpreter.Host {
    @Override
    public void write(String bytes) {
      port.accept(bytes);
    }

    @Override
    public boolean admit(String line) {
      commandListener.accept(line);
      String upper = line.toUpperCase(Locale.ROOT);
      if (refused.stream().anyMatch(upper::startsWith)) {
        throw Refusal.error();
      }
      return !accepted.contains(upper);
    }

    @Override
    public void answered(String line, List<String> answer) {
      traffic.answered(line, answer);
    }

    @Override
    public void reported(String line) {
      traffic.reported(line);
    }
  }
}
