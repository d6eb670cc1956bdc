package ecall.ivs.simulation;

import ecall.ivs.call.Receipt;
import ecall.ivs.incident.CallSettings;
import ecall.ivs.incident.Mode;
import ecall.ivs.incident.Trigger;
import ecall.ivs.modem.ModemSettings;
import ecall.ivs.modem.ModemSettings.DialectName;
import ecall.ivs.simulation.FakeNetwork.Call;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;

/** One seed's run: a storm of triggers and faults, then calm, then the time to erase it all. */
final class Episode implements Receipt {
  private static final int MAX_DEEDS = 60;

  /** Enough for a hung module's reset, a slow retry and a call that stands in the way. */
  private static final long RECOVERY_MS = 180_000;

  private final SplittableRandom random;
  private final World world;
  private final Rules rules;
  private final Mishaps mishaps;
  private final Tally tally;
  private final boolean realTimers;
  private long requestedAtMs;

  Episode(long seed, Tally tally, Consumer<String> trace) {
    this.tally = tally;
    random = new SplittableRandom(seed);
    realTimers = random.nextInt(100) == 0;
    DialectName dialect = random.nextInt(3) == 0 ? DialectName.TELIT : DialectName.STANDARD;
    var module = new ModemSettings(Path.of("port"), 9600, dialect, List.of(), null);
    world =
        new World(
            random.nextLong(), settings(random.nextInt(6) == 0 ? Mode.TEST : Mode.LIVE), module);
    world.trace = trace;
    world.module.numeric = random.nextInt(8) == 0;
    world.module.startsWithRadioOff = random.nextInt(4) == 0;
    world.network.answerMs = random.nextLong(1_500, 5_000);
    world.vehicle.hasClock = random.nextInt(4) > 0;
    rules = new Rules(world, tally);
    mishaps = new Mishaps(world, rules, random);
    world.note(world.settings + " " + dialect);
  }

  /** Most episodes shorten the hours, which cost time and hold no surprise. */
  private CallSettings settings(Mode mode) {
    return settings(mode, Duration.ofSeconds(random.nextInt(4) == 0 ? 3 : 0), realTimers);
  }

  static CallSettings settings(Mode mode, Duration sosCancel, boolean realTimers) {
    CallSettings usual = CallSettings.defaults(mode);
    return new CallSettings(
        mode,
        sosCancel,
        usual.retryInterval(),
        usual.retryWindow(),
        usual.slowRetryInterval(),
        usual.redialWindow(),
        realTimers ? usual.t2() : Duration.ofMinutes(2),
        realTimers ? usual.t9() : Duration.ofMinutes(3),
        realTimers ? usual.eraseAfter() : Duration.ofHours(1));
  }

  void play() {
    world.boot();
    int faultsInTen = random.nextInt(6);
    for (int deeds = random.nextInt(5, MAX_DEEDS); deeds > 0; deeds--) {
      world.time.pass(pause());
      if (world.board == null && random.nextBoolean()) {
        boot(random.nextInt(12) == 0);
      } else if (random.nextInt(10) < faultsInTen) {
        mishaps.strike();
      } else {
        act();
      }
    }
    if (random.nextInt(10) == 0) {
      strand();
    }
    calm();
    erase();
    tally.episodes++;
    tally.incidents += world.vehicle.births.size();
  }

  // Some deeds fall within one command's round trip, and some far apart.
  private long pause() {
    return switch (random.nextInt(10)) {
      case 0, 1 -> random.nextLong(8);
      case 2, 3 -> random.nextLong(500);
      case 9 -> random.nextLong(20_000);
      default -> random.nextLong(4_000);
    };
  }

  private void boot(boolean otherMode) {
    if (otherMode) {
      world.settings = settings(world.settings.mode() == Mode.LIVE ? Mode.TEST : Mode.LIVE);
    }
    world.note("the unit starts, " + world.settings.mode());
    rules.booting(otherMode);
    world.boot();
  }

  private void act() {
    Call call = world.network.call;
    boolean speaking = world.network.connected();
    int choice = random.nextInt(20);
    if (speaking
        && choice < 5
        && world.time.nowMs() - Math.max(requestedAtMs, call.connectedMs) > 1_000) {
      world.note("the PSAP asks for an MSD");
      requestedAtMs = world.time.nowMs();
      rules.requested(call);
      world.module.request();
    } else if (speaking && choice < 10) {
      world.note("the PSAP clears down");
      world.network.end(FakeNetwork.CLEARED);
    } else if (choice == 10) {
      world.note("someone rings");
      world.network.ring();
    } else if (world.board != null && (call == null || choice > 14)) {
      trigger(world.board);
    }
  }

  private void trigger(Board board) {
    int choice = random.nextInt(12);
    if (choice < 7 && world.crashSignal) {
      world.note("the crash signal clears");
      world.setCrashSignal(false);
    } else if (choice < 7 && world.seenClear) {
      world.note("CRASH");
      rules.crashed();
      world.setCrashSignal(true);
    } else if (choice == 7 || choice == 8) {
      world.note("SOS");
      rules.askedForHelp();
      board.handle(board.controller::sosPressed);
      board.handle(board.controller::sosHeld);
    } else if (choice == 9) {
      world.note("a brush of the button");
      board.handle(board.controller::sosPressed);
    } else if (choice == 10) {
      Trigger lesser = random.nextBoolean() ? Trigger.TEST : Trigger.RECONFIGURATION;
      world.note("ivs call " + lesser);
      board.handle(nowMs -> board.controller.request(lesser, this, nowMs));
    } else if (choice == 11) {
      boolean emergency = random.nextBoolean();
      String number = emergency ? "112" : "030123456";
      world.note("ivs call " + number);
      if (emergency) {
        rules.askedForHelp();
      }
      board.handle(nowMs -> board.controller.request(number, emergency, this, nowMs));
    }
  }

  /** A trigger far from any network, for longer than the quick attempts last. */
  private void strand() {
    world.note("no coverage, for minutes");
    world.module.setCoverage(false);
    if (world.board != null) {
      trigger(world.board);
    }
    world.time.pass(random.nextLong(120_000, 600_000));
    world.module.setCoverage(true);
  }

  /** The faults stop, and the PSAP clears each call after a few seconds. */
  private void calm() {
    world.note("calm");
    mishaps.stop();
    if (world.board == null) {
      boot(false);
    }
    long endMs = world.time.nowMs() + RECOVERY_MS;
    long quietMs = 0;
    while (world.time.nowMs() < endMs && (quietMs < 8_000 || !rules.allCrashesReported())) {
      world.time.pass(1_000);
      Call call = world.network.call;
      quietMs = call == null ? quietMs + 1_000 : 0;
      if (world.network.connected() && world.time.nowMs() - call.connectedMs > 3_000) {
        world.network.end(FakeNetwork.CLEARED);
      }
    }
    if (!rules.allCrashesReported()) {
      throw new AssertionError("a live crash never reached the PSAP");
    }
  }

  /** Ends with an incident that gets no call, since only that one is kept for the whole time. */
  private void erase() {
    world.note("no more coverage");
    world.module.setCoverage(false);
    world.vehicle.hasFix = true;
    rules.askedForHelp();
    world.board.handle(world.board.controller::sosPressed);
    world.board.handle(world.board.controller::sosHeld);
    world.time.pass(1_000);
    long keepMs = world.settings.eraseAfter().toMillis();
    if (random.nextInt(40) == 0) {
      world.time.pass(keepMs - 990);
    } else {
      world.cutPower();
      world.time.pass(keepMs);
      boot(false);
      world.time.pass(1_000);
    }
    rules.checkErasure();
  }

  @Override
  public void taken() {}

  @Override
  public void refused(String reason) {}
}
