package ecall.ivs.unit;

import ecall.ivs.call.Controller;
import ecall.ivs.call.Memory;
import ecall.ivs.config.UnitConfig;
import ecall.ivs.config.table.Problem;
import ecall.ivs.control.ControlServer;
import ecall.ivs.failure.Failure;
import ecall.ivs.fleet.FleetLink;
import ecall.ivs.fleet.FleetSettings;
import ecall.ivs.health.Fault;
import ecall.ivs.health.Faults;
import ecall.ivs.journal.JournalKeeper;
import ecall.ivs.log.LogWriter;
import ecall.ivs.modem.Modem;
import ecall.ivs.numbers.EmergencyNumber;
import ecall.ivs.numbers.EmergencyNumbers;
import ecall.ivs.numbers.NetworkSelection;
import ecall.ivs.service.Systemd;
import ecall.ivs.service.Version;
import ecall.ivs.warnings.PublicWarnings;
import ecall.ivs.warnings.Warning;
import ecall.vehicle.bus.BusSettings;
import ecall.vehicle.bus.VehicleBus;
import ecall.vehicle.device.Reopener;
import ecall.vehicle.device.SerialLink;
import ecall.vehicle.gnss.GnssReceiver;
import ecall.vehicle.gnss.GnssSettings;
import java.io.IOException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Wires the unit together.
 *
 * <pre>
 * bus, button -> Senses ------+                +--> Modem -> ModemPort
 * GNSS -> VehicleFacts -------+--> Core ------>+--> Recorder -> journal, fleet, log
 * ModemPort, timers ----------+  (Controller)  +--> Housekeeping -> lamp, mute
 * control socket -> Requests -+
 * </pre>
 */
public final class Unit {
  private static final Logger LOG = LoggerFactory.getLogger("unit");

  /** A start into a crash has the processor to itself for this long. */
  private static final long HEAD_START_MS = 80;

  private static final long STOP_TIMEOUT_MS = 1_000;

  final UnitConfig config;
  final Bell bell = new Bell();
  final Faults faults = new Faults(bell);
  final WarningFeed feed = new WarningFeed();
  final CountDownLatch darkened = new CountDownLatch(1);
  final EmergencyNumbers numbers;
  final PublicWarnings warnings;
  final VehicleFacts facts;
  final @Nullable FleetLink fleet;
  final Core core;

  private final JournalKeeper journal;
  private volatile @Nullable Reopener housekeeping;

  private Unit(UnitConfig config) throws InterruptedException {
    this.config = config;
    journal = new JournalKeeper(config.stateDir(), faults);
    Reopener.start("journal", journal);
    BusSettings bus = readBus(config, faults);
    facts = new VehicleFacts(config.vehicle());
    FleetSettings link = config.fleet();
    fleet =
        link == null
            ? null
            : new FleetLink(
                link, config.stateDir(), Version.current(), config.call().mode(), faults);
    numbers = new EmergencyNumbers(config.alwaysNumbers());
    warnings = new PublicWarnings(this::warned);

    ModemPort port = new ModemPort(config.modem());
    Modem modem = new Modem(config.modem(), port, this::isEmergencyNumber, faults);
    modem.add(numbers);
    modem.add(new NetworkSelection(config.modem().domain()));
    modem.add(warnings);

    Memory memory = journal.awaitLoaded();
    if (memory == null) {
      throw Failure.refused("another unit is running on " + config.stateDir());
    }
    var recorder = new HeldRecords(new Recorder(journal, fleet, faults));
    var controller =
        new Controller(config.call(), modem.phone(), facts, recorder, memory, Core.nowMs());
    core = new Core(controller, modem, recorder, faults, bell);

    Senses senses = new Senses(core, faults);
    port.start(core);
    synchronized (core) { // The first frame's MSD must find the bus.
      facts.bus = VehicleBus.start(bus, senses);
    }
    Reopener.start("timers", core);
    GnssSettings receiver = config.gnss();
    facts.gnss = receiver == null ? null : GnssReceiver.start(receiver, senses);
  }

  /** Runs until the process is ended. */
  public static void run(UnitConfig config) throws InterruptedException {
    Unit unit = new Unit(config);
    unit.stopAtExit();
    Thread.sleep(HEAD_START_MS);
    unit.aside(unit::reportMistakes);
    unit.aside(unit::startSelfTest);
    LOG.info("armed, in {} mode", Labels.of(config.call().mode()));
    unit.aside(unit::startWarmUp);
    unit.aside(unit::startFleet);
    Watchdog.serve(Systemd.fromEnvironment(), unit.core);
    Thread.currentThread().join();
  }

  private static BusSettings readBus(UnitConfig config, Faults faults) {
    try {
      return config.readBus();
    } catch (RuntimeException e) {
      LOG.error("the bus could not be set up", e);
      faults.raise(Fault.BUS, "the bus could not be set up; the log has the error");
      return BusSettings.none();
    }
  }

  /** A side part that cannot start costs only itself. */
  private void aside(Runnable part) {
    try {
      part.run();
    } catch (RuntimeException | LinkageError e) {
      LOG.error("a side part did not start", e);
      faults.raise(Fault.CONTROL_UNIT, "a side part did not start");
    }
  }

  private void reportMistakes() {
    String first = null;
    for (Problem problem : config.takeProblems()) {
      if (problem.warning()) {
        LOG.warn("{}", problem);
      } else {
        LOG.error("{}", problem);
        first = first == null ? problem.toString() : first;
      }
    }
    if (first != null) {
      faults.raise(Fault.CONFIG, first);
    }
  }

  private void startSelfTest() {
    Reopener.start(
        "control", new ControlServer(config.controlSocket(), new Requests(this), faults));
    housekeeping = Reopener.start("health", new Housekeeping(this));
  }

  private void startWarmUp() {
    WarmUp.start(this);
  }

  private void startFleet() {
    if (fleet != null) {
      fleet.faults(faults.current().keySet());
      fleet.start();
      return;
    }
    try {
      FleetLink.eraseOutbox(config.stateDir());
    } catch (IOException e) {
      LOG.warn("an earlier outbox could not be erased: {}", e.getMessage());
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

  private void warned(Warning warning) {
    feed.publish(warning);
    bell.run();
    if (fleet != null) {
      fleet.warning(warning);
    }
  }

  private void stopAtExit() {
    Thread stop = new Thread(this::stop, "stop");
    try {
      SerialLink.beforeShutdown(stop);
    } catch (LinkageError noSerialPorts) {
      Runtime.getRuntime().addShutdownHook(stop);
    }
  }

  private void stop() {
    try {
      core.stop();
      LOG.info("stopping");
      if (housekeeping != null) {
        housekeeping.close();
      }
      journal.flush(STOP_TIMEOUT_MS);
      Systemd.fromEnvironment().stopping();
      if (fleet != null) {
        fleet.close();
      }
      if (housekeeping != null && !darkened.await(STOP_TIMEOUT_MS, TimeUnit.MILLISECONDS)) {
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
