package ecall.ivs.simulation;

import ecall.ivs.call.CallStatus.State;
import ecall.ivs.call.Destinations;
import ecall.ivs.incident.CallSettings;
import ecall.ivs.incident.Mode;
import ecall.ivs.simulation.FakeModule.Quirk;
import ecall.ivs.simulation.FarEnd.Mood;
import java.time.Duration;
import java.util.SplittableRandom;
import java.util.function.Consumer;

/** One seed's story: a vehicle, a module and a network, and then triggers among mishaps. */
final class Episode {
  private static final int SCENES = 12;

  /** Far longer than a slow retry, a module's reset and a stranger's call together. */
  private static final long CALM_MS = 600_000;

  private final World world;
  private final Referee referee;
  private final FarEnd farEnd;
  private final Mishaps mishaps;
  private final SplittableRandom random;

  Episode(long seed, Tally tally, Consumer<String> trace) {
    SplittableRandom choice = new SplittableRandom(~seed);
    Mode mode = choice.nextInt(20) == 0 ? Mode.TEST : Mode.LIVE;
    int kind = choice.nextInt(10);
    String dialect = kind < 6 ? "3gpp" : kind < 9 ? "telit" : "voice";
    world = new World(seed, settings(mode, Duration.ZERO, choice.nextBoolean()), dialect);
    world.trace = trace;
    random = world.random;
    world.parked = random.nextInt(8) > 0;
    for (Quirk quirk : Quirk.values()) {
      if (random.nextInt(quirk == Quirk.LISTS_NOTHING || quirk == Quirk.NO_ECALL ? 25 : 8) == 0) {
        world.module.quirks.add(quirk);
      }
    }
    world.network.causeLagMs = random.nextInt(4) == 0 ? random.nextInt(1_400) : 0;
    if (random.nextInt(5) == 0) {
      world.destinations = service(Duration.ofSeconds(random.nextInt(5, 21)));
    }
    referee = new Referee(world, tally);
    farEnd = new FarEnd(world);
    farEnd.rejectsEcalls = random.nextInt(25) == 0;
    mishaps = new Mishaps(world, referee);
    world.note(
        () ->
            mode
                + " "
                + dialect
                + " "
                + world.module.quirks
                + " "
                + world.destinations
                + " cause lag "
                + world.network.causeLagMs
                + " erase "
                + world.settings.eraseAfter());
  }

  static Destinations service(Duration answerWithin) {
    return new Destinations(null, new Destinations.Service(FakeNetwork.SERVICE, answerWithin, ""));
  }

  /** With the timers that are not {@code usual}, T9 and the erasure come within a short story. */
  static CallSettings settings(Mode mode, Duration sosCancel, boolean usual) {
    CallSettings defaults = CallSettings.defaults(mode);
    return new CallSettings(
        mode,
        sosCancel,
        defaults.retryInterval(),
        defaults.retryWindow(),
        defaults.slowRetryInterval(),
        defaults.redialWindow(),
        defaults.t2(),
        usual ? defaults.t9() : Duration.ofMinutes(5),
        usual ? defaults.eraseAfter() : Duration.ofMinutes(30));
  }

  void play() {
    world.boot();
    world.time.pass(random.nextInt(3) == 0 ? random.nextInt(3_000) : 21_500);
    for (int i = 0; i < SCENES; i++) {
      playScene();
      if (random.nextInt(3) == 0) {
        calm();
      }
    }
    calm();
  }

  private void playScene() {
    int mood = random.nextInt(40);
    farEnd.mood =
        mood == 0 ? Mood.DROPS : mood < 3 ? Mood.UNCLEAR : mood < 12 ? Mood.POLITE : Mood.MIXED;
    int lengthMs = farEnd.mood == Mood.DROPS ? 80_000 : random.nextInt(500, 14_000);
    world.time.after(random.nextInt(500), this::trigger);
    if (random.nextInt(4) == 0) {
      world.time.after(random.nextInt(lengthMs), this::trigger);
    }
    for (int left = random.nextInt(3) == 0 ? random.nextInt(1, 5) : 0; left > 0; left--) {
      world.time.after(random.nextInt(lengthMs), mishaps::any);
    }
    world.time.pass(lengthMs);
    int pause = random.nextInt(30);
    if (pause == 0) {
      mishaps.longPowerCut();
    } else if (pause == 1) {
      mishaps.suspend();
    }
    referee.outstanding();
    if (pause < 4) {
      calm();
      world.time.pass(pause < 2 ? 20_000 : 0);
      world.network.ring(random.nextBoolean());
      world.time.pass(4_000);
    }
  }

  private void trigger() {
    if (random.nextBoolean() && world.listening()) {
      referee.holdSos();
    } else if (!world.crashSignal) {
      referee.setCrashSignal(true);
      long setMs = random.nextInt(6) == 0 ? random.nextInt(30_000) : random.nextInt(1_000);
      world.time.after(setMs, () -> referee.setCrashSignal(false));
    }
  }

  private void calm() {
    farEnd.mood = Mood.POLITE;
    calm(world, referee, mishaps::heal);
  }

  /** The faults stop. All that is owed must then be done, and nothing more. */
  static void calm(World world, Referee referee, Runnable heal) {
    world.note(() -> "calm");
    heal.run();
    long endMs = world.time.nowMs() + CALM_MS;
    int quietRounds = 0;
    while (quietRounds < 2) {
      world.time.pass(3_000);
      String outstanding = referee.outstanding();
      State state = world.listening() ? world.board.core.state() : State.WAITING;
      boolean idle = state == State.IDLE || state == State.AWAITING_CALL_BACK;
      boolean quiet =
          outstanding == null && idle && world.network.call == null && world.board.stored();
      quietRounds = quiet ? quietRounds + 1 : 0;
      referee.require(
          world.time.nowMs() < endMs,
          () -> outstanding != null ? outstanding : "the unit does not come to rest: " + state);
    }
    if (referee.calmSince(world.time.nowMs() - 1)) {
      referee.checkErasure();
    }
  }
}
