package ecall.ivs.unit;

import ecall.ivs.call.Controller;
import ecall.ivs.call.Memory;
import ecall.ivs.concurrent.Wakeup;
import ecall.ivs.config.ConfigFault;
import ecall.ivs.config.UnitConfig;
import ecall.ivs.config.table.Problem;
import ecall.ivs.control.ControlServer;
import ecall.ivs.failure.Failure;
import ecall.ivs.fleet.FleetLink;
import ecall.ivs.fleet.FleetSettings;
import ecall.ivs.health.Fault;
import ecall.ivs.health.Faults;
import ecall.ivs.health.Indicator;
import ecall.ivs.health.PowerSettings;
import ecall.ivs.health.PowerWatch;
import ecall.ivs.incident.Mode;
import ecall.ivs.log.LogProvider;
import ecall.ivs.log.LogWriter;
import ecall.ivs.modem.Modem;
import ecall.ivs.numbers.EmergencyNumber;
import ecall.ivs.numbers.EmergencyNumbers;
import ecall.ivs.numbers.NetworkSelection;
import ecall.ivs.service.Systemd;
import ecall.ivs.service.Version;
import ecall.ivs.text.Spelling;
import ecall.ivs.time.Clocks;
import ecall.ivs.warnings.PublicWarnings;
import ecall.ivs.warnings.Warning;
import ecall.vehicle.bus.BusSettings;
import ecall.vehicle.bus.Ignition;
import ecall.vehicle.bus.VehicleBus;
import ecall.vehicle.device.Reopener;
import ecall.vehicle.device.SerialLink;
import ecall.vehicle.gnss.GnssReceiver;
import ecall.vehicle.gnss.GnssSettings;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;

/**
 * Wires the unit together.
 *
 * <pre>
 * bus, button -> VehicleEvents --+                +--> Modem -> ModemPort
 * GNSS -> VehicleFacts ----------+--> Core ------>+--> Recorder -> journal, fleet, log
 * ModemPort, TimerThread --------+  (Controller)  +--> Housekeeping -> lamp, mute
 * control socket -> Requests ----+
 * </pre>
 */
public final class Unit implements Core.Listener {
  private static final Logger LOG = LogProvider.logger("unit");

  /** A start into a crash has the processor to itself for this long. */
  private static final long HEAD_START_MS = 80;

  private static final long CONTROL_TIMEOUT_MS = 1_000;
  private static final long STOP_TIMEOUT_MS = 1_000;

  private final UnitConfig config;
  private final Mode mode;
  private final Wakeup timers = new Wakeup();
  private final Wakeup lampChanges = new Wakeup();
  private final Feed<Boolean> statusChanges = new Feed<>();
  private final Feed<Warning> newWarnings = new Feed<>();
  private final Faults faults = new Faults(this::callChanged);
  private final PublicWarnings warnings = new PublicWarnings(this::warned);
  private final EmergencyNumbers numbers;
  private final NetworkSelection networkSelection;
  private final @Nullable FleetLink fleet;
  private final VehicleFacts facts;
  private final ModemPort port;
  private final JournalThread journal;
  private final Core core;
  private volatile @Nullable ControlServer control;

  private Unit(UnitConfig config) {
    this.config = config;
    mode = config.call().mode();
    FleetSettings link = config.fleet();
    fleet =
        link == null
            ? null
            : new FleetLink(link, config.stateDir(), Version.current(), mode, faults);
    facts = new VehicleFacts(config.vehicle(), fleet);
    numbers = new EmergencyNumbers(config.alwaysNumbers());
    networkSelection = new NetworkSelection(config.modem().domain());
    port = new ModemPort(config.modem());
    Modem modem = new Modem(config.modem(), port, this::isEmergencyNumber, faults);
    modem.add(numbers);
    modem.add(networkSelection);
    modem.add(warnings);
    journal = new JournalThread(config.stateDir(), this::takeUp, faults);
    var recorder = new Recorder(journal, fleet, faults);
    var controller =
        new Controller(
            config.call(), config.destinations(), modem.phone(), facts, recorder, Clocks.uptime());
    core = new Core(controller, modem, Clocks::uptime, faults, this);
  }

  /** Runs until the process is ended. {@code file} is where the configuration was read from. */
  public static void run(Path file, UnitConfig config) throws InterruptedException {
    Unit unit = new Unit(config);
    unit.arm();
    Thread.sleep(HEAD_START_MS);
    unit.startSideParts(file);
    Watchdog.serve(Systemd.fromEnvironment(), unit.core);
    Thread.currentThread().join();
  }

  /** Starts all that a dial needs, and nothing else. */
  private void arm() throws InterruptedException {
    journal.start();
    BusSettings settings = readBus();
    var journalRead = new CountDownLatch(1);
    VehicleEvents events = new VehicleEvents(core, journalRead, faults);
    VehicleBus bus;
    synchronized (core) { // The first frame's MSD must find the bus.
      bus = VehicleBus.start(settings, events);
      facts.use(bus);
    }
    journal.awaitFirstRead();
    if (journal.inUseElsewhere()) {
      throw Failure.refused("another unit is running on " + config.stateDir());
    }
    journalRead.countDown();
    port.start(core);
    Reopener.start("timers", new TimerThread(core, timers));
    GnssSettings receiver = config.gnss();
    if (receiver != null) {
      facts.use(GnssReceiver.start(receiver, events));
      bus.useGnss(() -> facts.whereabouts().drivingMs());
    }
  }

  private BusSettings readBus() {
    try {
      return config.readBus();
    } catch (RuntimeException e) {
      LOG.error("the bus could not be set up", e);
      faults.raise(Fault.BUS, "the bus could not be set up; the log has the error");
      return BusSettings.none();
    }
  }

  private void startSideParts(Path file) throws InterruptedException {
    Lamp lamp = new Lamp(core, faults, warnings);
    var indicator = new Indicator(config.indicator(), faults);
    var housekeeping = new Housekeeping(lamp, indicator, facts, fleet, lampChanges);
    stopAtExit(housekeeping, Reopener.start("health", housekeeping));
    var status = new StatusJson(lamp, mode, facts, networkSelection, fleet);
    aside(this::reportMistakes);
    aside(() -> startControl(status));
    aside(this::startPowerWatch);
    awaitControl();
    LOG.info("armed, in {} mode", Spelling.of(mode));
    aside(this::startFleet);
    Thread once = new Thread(() -> aside(() -> prepare(status, file)), "warm-up");
    once.setDaemon(true);
    once.start();
  }

  /** If a side part cannot start, the rest still runs. */
  private void aside(Runnable part) {
    try {
      part.run();
    } catch (RuntimeException | LinkageError e) {
      LOG.error("a side part did not start", e);
      faults.raise(Fault.CONTROL_UNIT, "a side part did not start");
    }
  }

  private void reportMistakes() {
    List<Problem> problems = config.takeProblems();
    for (Problem problem : problems) {
      if (problem.warning()) {
        LOG.warn("{}", problem);
      } else {
        LOG.error("{}", problem);
      }
    }
    ConfigFault.raise(problems, faults);
  }

  private void startControl(StatusJson status) {
    var streams = new Streams(core, port, warnings, newWarnings, statusChanges);
    var requests = new Requests(core, mode, facts, numbers, warnings, status, streams);
    var server = new ControlServer(config.controlSocket(), requests, faults);
    control = server;
    Reopener.start("control", server);
  }

  /** So that a script may run {@code ivs status} as soon as the unit says that it is armed. */
  private void awaitControl() throws InterruptedException {
    ControlServer server = control;
    if (server != null && !server.awaitFirstTry(CONTROL_TIMEOUT_MS)) {
      LOG.warn("the control socket is not open yet");
    }
  }

  private void startPowerWatch() {
    PowerSettings power = config.power();
    if (power != null) {
      Reopener.start(
          "power", new PowerWatch(power, () -> facts.ignition() == Ignition.OFF, faults));
    }
  }

  private void startFleet() {
    if (fleet != null) {
      fleet.faults(faults.current().keySet());
      fleet.start();
    }
  }

  /** The work that is done once, and that nothing waits for. */
  private void prepare(StatusJson status, Path file) {
    WarmUp.play(() -> Rehearsal.play(config.call(), config.modem(), facts), core);
    List<Path> files = new ArrayList<>(List.of(file));
    files.addAll(config.namedFiles());
    status.show(Hashes.of(files));
    tidyStateFolder();
  }

  /** Runs on the journal's thread: at the start, and whenever another state folder appears. */
  private void takeUp(Memory memory) {
    core.tell((controller, now) -> controller.takeUp(memory, now));
    if (control != null) {
      tidyStateFolder();
    }
  }

  private void tidyStateFolder() {
    ControlServer server = control;
    try {
      if (server != null) {
        server.rebindIfHidden();
      }
      if (fleet == null) {
        FleetLink.eraseOutbox(config.stateDir());
      }
    } catch (IOException e) {
      LOG.warn("the state folder could not be tidied: {}", e.getMessage());
    }
  }

  private boolean isEmergencyNumber(String number) {
    for (EmergencyNumber known : numbers.inForce()) {
      if (known.number().equals(number)) {
        return true;
      }
    }
    return number.equals("112");
  }

  @Override
  public void callChanged() {
    lampChanges.signal();
    statusChanges.publish(true);
  }

  @Override
  public void tickDueSooner() {
    timers.signal();
  }

  private void warned(Warning warning) {
    newWarnings.publish(warning);
    callChanged();
    if (fleet != null) {
      fleet.warning(warning);
    }
  }

  private void stopAtExit(Housekeeping housekeeping, Reopener itsThread) {
    Thread stop = new Thread(() -> stop(housekeeping, itsThread), "stop");
    try {
      SerialLink.beforeShutdown(stop);
    } catch (LinkageError noSerialPorts) {
      Runtime.getRuntime().addShutdownHook(stop);
    }
  }

  private void stop(Housekeeping housekeeping, Reopener itsThread) {
    try {
      core.stop();
      LOG.info("stopping");
      itsThread.close();
      journal.flush(STOP_TIMEOUT_MS);
      Systemd.fromEnvironment().stopping();
      if (fleet != null) {
        fleet.close();
      }
      if (!housekeeping.awaitDark(STOP_TIMEOUT_MS)) {
        LOG.warn("the lamp could not be turned off");
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      LogWriter.flush();
      Runtime.getRuntime().halt(0); // Stopping on request is no failure.
    }
  }
}
