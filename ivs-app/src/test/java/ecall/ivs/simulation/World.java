package ecall.ivs.simulation;

import ecall.ivs.call.Controller;
import ecall.ivs.call.Destinations;
import ecall.ivs.call.IncidentEvent;
import ecall.ivs.call.Step;
import ecall.ivs.config.ProfileFile;
import ecall.ivs.incident.CallSettings;
import ecall.ivs.modem.ModemSettings;
import ecall.ivs.profile.Profile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** All that outlasts the unit's process: the car, the disk, the module and the cable to it. */
final class World {
  /** How long the bus must show no crash before the unit is told so. */
  static final long CLEAR_MS = 2_000;

  private static final Map<String, Profile> PROFILES = new ConcurrentHashMap<>();

  /** Sees what happens on the unit's side. */
  interface Watcher {
    default void armed() {}

    default void crashSeenClear() {}

    default void written(String bytes) {}

    default void happened(IncidentEvent event) {}

    /** The disk holds all that the unit knows. */
    default void stored() {}

    default void dying() {}
  }

  final Time time = new Time();
  final FakeDisk disk = new FakeDisk();
  final Vehicle vehicle = new Vehicle(time);
  final List<IncidentEvent> events = new ArrayList<>();
  final List<Step> log = new ArrayList<>();
  final Set<String> emergencyNumbers = new HashSet<>(Set.of("112"));
  final String dialect;
  final SplittableRandom random;
  final FakeModule module;
  final FakeNetwork network;
  final Cable toModule;
  final Cable toUnit;
  CallSettings settings;
  Destinations destinations = Destinations.NONE;
  ModemSettings modemSettings;
  Watcher watcher = new Watcher() {};

  /** Null while the process is not running. */
  Board board;

  boolean plugged = true;
  boolean parked;
  boolean crashSignal;
  long diskStalledUntilMs;

  /** Gets each line on the port and each step, if set. */
  Consumer<String> trace;

  private int signalChanges;

  World(long seed, CallSettings settings, String dialect) {
    this.settings = settings;
    this.dialect = dialect;
    use(PROFILES.computeIfAbsent(dialect, ProfileFile::builtIn));
    random = new SplittableRandom(seed);
    toUnit = new Cable(time, random, this::arrived);
    module = new FakeModule(time, dialect, toUnit::send);
    network = module.network;
    toModule = new Cable(time, random, module::receive);
  }

  void use(Profile profile) {
    modemSettings = new ModemSettings(Path.of("port"), 9600, profile, List.of(), null);
  }

  void write(String bytes) {
    note(() -> "> " + bytes.strip());
    watcher.written(bytes);
    toModule.send(bytes);
  }

  private void arrived(String bytes) {
    if (board != null) {
      note(() -> "< " + bytes.strip().replace("\r\n", " | "));
      board.receive(bytes);
    }
  }

  void note(Supplier<String> event) {
    if (trace != null) {
      trace.accept(time.nowMs() + " " + event.get());
    }
  }

  /** Starts the unit, and the module if that is off. */
  void boot() {
    note(() -> "the unit starts");
    if (!module.running()) {
      module.restart(true);
    }
    disk.cutPowerAfter(-1);
    board = new Board(this, random.nextLong(1L << 40));
    board.start();
  }

  void armed() {
    watcher.armed();
    setCrashSignal(crashSignal);
  }

  /** Whether the unit would notice a trigger now. */
  boolean listening() {
    return board != null && board.armed && !board.suspended();
  }

  /** Ends the process, as {@code kill -9} does. */
  void kill() {
    if (board != null) {
      note(() -> "the unit dies");
      watcher.dying();
      board = null;
    }
  }

  void cutPower() {
    kill();
    module.powerOff();
  }

  void setCrashSignal(boolean set) {
    crashSignal = set;
    int change = ++signalChanges;
    Board told = board;
    if (told == null || !told.armed) {
      return;
    } else if (set) {
      told.tell(Controller::crashSet);
      return;
    }
    time.after(
        CLEAR_MS,
        () ->
            told.tell(
                (controller, now) -> {
                  if (change == signalChanges) {
                    watcher.crashSeenClear();
                    controller.crashCleared(now);
                  }
                }));
  }

  void holdSos() {
    board.tell(Controller::sosPressed);
    board.tell(Controller::sosHeld);
  }

  void setPlugged(boolean next) {
    plugged = next;
    if (board != null && next) {
      board.openPort();
    } else if (board != null) {
      board.losePort();
    }
  }
}
