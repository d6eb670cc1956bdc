package ecall.ivs.simulation;

import ecall.ivs.call.Step;
import ecall.ivs.incident.CallSettings;
import ecall.ivs.modem.ModemSettings;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;

/** All that outlasts the unit's process: the car, the disk, the module and the cable to it. */
final class World {
  /** How long the bus must show no crash before the unit is told so. */
  static final long CLEAR_MS = 2_000;

  final Time time = new Time();
  final FakeDisk disk = new FakeDisk();
  final Vehicle vehicle = new Vehicle(time);
  final List<Step> steps = new ArrayList<>();
  final SplittableRandom random;
  final FakeModule module;
  final FakeNetwork network;
  final Cable toModule;
  final Cable toUnit;

  CallSettings settings;
  ModemSettings modemSettings;

  /** Null while the process is not running. */
  Board board;

  boolean plugged = true;
  boolean crashSignal;

  /** Whether the running unit has been told that the crash signal is clear. */
  boolean seenClear;

  Consumer<Board> onDeath = dead -> {};

  /** Gets each line on the port and each step, if set. */
  Consumer<String> trace;

  private int signalChanges;

  World(long seed, CallSettings settings, ModemSettings modemSettings) {
    this.settings = settings;
    this.modemSettings = modemSettings;
    random = new SplittableRandom(seed);
    toUnit = new Cable(time, random, this::arrived);
    module = new FakeModule(time, modemSettings.dialect(), toUnit::send);
    network = module.network;
    toModule = new Cable(time, random, module::receive);
  }

  void write(String bytes) {
    note("> ", bytes);
    toModule.send(bytes);
  }

  private void arrived(String bytes) {
    if (board != null) {
      note("< ", bytes);
      board.receive(bytes);
    }
  }

  private void note(String direction, String bytes) {
    if (trace != null) {
      note(direction + bytes.strip());
    }
  }

  void note(Object event) {
    if (trace != null) {
      trace.accept(time.nowMs() + " " + event);
    }
  }

  /** Starts the unit, and the module if that is off. */
  void boot() {
    if (!module.running()) {
      module.restart(true);
    }
    disk.cutPowerAfter(-1);
    board = new Board(this, settings, modemSettings, random.nextLong(-1L << 40, 1L << 40));
    board.handle(nowMs -> {});
    board.openPort();
    setCrashSignal(crashSignal);
  }

  /** Ends the process, as {@code kill -9} does. */
  void kill() {
    if (board != null) {
      note("the unit dies");
      onDeath.accept(board);
      board = null;
    }
  }

  void cutPower() {
    kill();
    module.powerOff();
  }

  void setCrashSignal(boolean set) {
    crashSignal = set;
    seenClear = false;
    int change = ++signalChanges;
    Board told = board;
    if (told != null && set) {
      told.handle(told.controller::crashSet);
    } else if (told != null) {
      time.after(
          CLEAR_MS,
          () -> {
            if (change == signalChanges && told == board) {
              seenClear = true;
              told.handle(told.controller::crashCleared);
            }
          });
    }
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
