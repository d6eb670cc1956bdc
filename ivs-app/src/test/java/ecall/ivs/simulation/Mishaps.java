package ecall.ivs.simulation;

import ecall.ivs.call.PlainCallRequest;
import ecall.ivs.call.Receipt;
import ecall.ivs.incident.Trigger;
import ecall.ivs.simulation.FakeDisk.Trouble;
import ecall.ivs.simulation.FakeModule.Quirk;
import java.time.Duration;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;

/** All that can go wrong around the unit. Each mishap ends by itself, or at {@link #heal}. */
final class Mishaps {
  private static final long HOUR_MS = Duration.ofHours(1).toMillis();
  private static final long[] CLOCK_ERRORS_MS = {
    3_000, 90_000, HOUR_MS, 14 * HOUR_MS, 480 * HOUR_MS, 8_760 * HOUR_MS
  };
  private static final Receipt UNHEEDED =
      new Receipt() {
        @Override
        public void taken() {}

        @Override
        public void refused(String reason) {}
      };

  private record Mishap(String name, Runnable deed) {}

  private final World world;
  private final Referee referee;
  private final SplittableRandom random;
  private final List<Mishap> all;

  Mishaps(World world, Referee referee) {
    this.world = world;
    this.referee = referee;
    random = world.random;
    all =
        List.of(
            new Mishap("kill", () -> goDown(world::kill, between(100, 5_000))),
            new Mishap("power cut", () -> goDown(world::cutPower, between(100, 20_000))),
            new Mishap("power cut in a write", this::cutPowerInWrite),
            new Mishap("module restarts", this::restartModule),
            new Mishap(
                "module unplugged",
                () -> during(between(100, 40_000), on -> world.setPlugged(!on))),
            new Mishap("module hangs", this::hang),
            new Mishap("module slow", this::slowModule),
            new Mishap(
                "SIM busy", () -> world.module.simBusyUntilMs = troubleFor(between(500, 4_000))),
            new Mishap("gap in listings", this::gapInListings),
            new Mishap("noise", this::noise),
            new Mishap("a data session ends", this::dataSessionEnds),
            new Mishap("a PSAP's report comes late", this::lateReport),
            new Mishap("no coverage", this::loseCoverage),
            new Mishap("disk trouble", this::diskTrouble),
            new Mishap("disk slow", () -> world.diskStalledUntilMs = now() + between(500, 6_000)),
            new Mishap("clock steps", this::stepClock),
            new Mishap("stranger rings", () -> ring(false)),
            new Mishap("PSAP rings", () -> ring(true)),
            new Mishap("test call", this::testCall),
            new Mishap("typed call", this::typedCall),
            new Mishap("fleet link flips", () -> world.vehicle.fleetOnline ^= true));
  }

  void any() {
    Mishap mishap = all.get(random.nextInt(all.size()));
    world.note(() -> "mishap: " + mishap.name);
    mishap.deed.run();
  }

  void heal() {
    world.module.hung = false;
    world.module.slowMs = 0;
    world.toUnit.noise = 0;
    world.toModule.noise = 0;
    world.disk.trouble = Trouble.NONE;
    world.disk.cutPowerAfter(-1);
    world.setPlugged(true);
    if (!world.network.covered) {
      world.module.setCoverage(true);
    }
    if (world.board == null) {
      boot();
    }
  }

  private long now() {
    return world.time.nowMs();
  }

  private long between(long leastMs, long mostMs) {
    return random.nextLong(leastMs, mostMs);
  }

  private long troubleFor(long ms) {
    referee.trouble(ms);
    return now() + ms;
  }

  private void during(long ms, Consumer<Boolean> state) {
    referee.trouble(ms);
    state.accept(true);
    world.time.after(ms, () -> state.accept(false));
  }

  private void lateReport() {
    if (world.network.call != null && world.network.call.toService()) {
      world.module.sayLateReport();
    }
  }

  /** Without listings, the unit cannot recover from a lost or misplaced line. */
  private boolean blind() {
    return world.module.quirks.contains(Quirk.LISTS_NOTHING);
  }

  /** The unit is down for hours or days, as in a parked car. */
  void longPowerCut() {
    long ms = between(HOUR_MS / 4, 40 * HOUR_MS);
    goDown(world::cutPower, ms);
    world.time.pass(ms);
  }

  void suspend() {
    if (world.listening() && world.network.call == null) {
      long ms = between(60_000, 40 * HOUR_MS);
      boolean counted = random.nextInt(3) > 0;
      world.note(() -> "suspend for " + ms + (counted ? "" : ", which the running time misses"));
      referee.misleading(ms);
      referee.losesTrack(counted ? Long.MIN_VALUE / 4 : ms);
      world.board.suspend(ms, counted);
      world.vehicle.fixFromMs = now() + ms + between(1, 20_000);
      world.time.pass(ms);
    }
  }

  private void goDown(Runnable how, long ms) {
    if (world.board != null) {
      referee.trouble(ms);
      how.run();
      world.time.after(ms, this::bootIfDown);
    }
  }

  private void cutPowerInWrite() {
    world.disk.cutPowerAfter(random.nextInt(40_000));
    world.time.after(10_000, () -> world.disk.cutPowerAfter(-1));
    world.time.after(10_001, this::bootIfDown);
  }

  private void bootIfDown() {
    if (world.board == null) {
      boot();
    }
  }

  /** Boards start without a fix, into any date, and some before their disk. */
  private void boot() {
    world.vehicle.fixFromMs =
        now() + (random.nextInt(4) == 0 ? between(1, 150_000) : between(1, 8_000));
    world.vehicle.firstFixesSkewMs = random.nextInt(10) == 0 ? clockError() : 0;
    if (random.nextInt(3) == 0) {
      stepClock();
    }
    int disk = random.nextInt(8);
    if (disk == 0) {
      world.diskStalledUntilMs = now() + between(500, 8_000);
    } else if (disk == 1) {
      world.disk.trouble = random.nextBoolean() ? Trouble.NOT_MOUNTED : Trouble.UNREADABLE;
      world.time.after(between(500, 15_000), () -> world.disk.trouble = Trouble.NONE);
    }
    world.boot();
  }

  private long clockError() {
    return CLOCK_ERRORS_MS[random.nextInt(CLOCK_ERRORS_MS.length)]
        * (random.nextBoolean() ? 1 : -1);
  }

  /** A clock that is wrong with no fix to correct it may by the rules end an incident. */
  private void stepClock() {
    world.vehicle.hasClock = random.nextInt(6) > 0;
    world.vehicle.clockSkewMs = random.nextInt(3) == 0 ? 0 : clockError();
    if (world.vehicle.clockSkewMs > 0) {
      world.vehicle.fixFromMs = Math.min(world.vehicle.fixFromMs, now());
    }
  }

  private void restartModule() {
    if (world.module.running()) {
      referee.trouble(FakeModule.BOOT_MS + 60_000);
      world.module.restart(random.nextBoolean());
    }
  }

  private void hang() {
    if (!blind()) {
      long ms = between(1_000, 70_000);
      referee.misleading(ms);
      during(ms, on -> world.module.hung = on);
    }
  }

  private void slowModule() {
    if (blind()) {
      return;
    }
    long eachMs = between(100, random.nextBoolean() ? 1_000 : 12_000);
    long ms = between(1_000, 20_000);
    referee.misleading(ms + 6 * eachMs);
    during(ms, on -> world.module.slowMs = on ? eachMs : 0);
  }

  private void gapInListings() {
    if (now() > world.module.unlistedUntilMs + 3_000) {
      world.module.unlistedUntilMs = troubleFor(between(100, 1_500));
    }
  }

  private void noise() {
    if (!blind()) {
      long ms = between(500, 8_000);
      referee.misleading(ms);
      Cable cable = random.nextBoolean() ? world.toUnit : world.toModule;
      during(ms, on -> cable.noise = on ? 20 : 0);
    }
  }

  private void dataSessionEnds() {
    if (!blind() && now() > world.module.unlistedUntilMs) {
      referee.trouble(0);
      world.module.say("NO CARRIER");
    }
  }

  private void loseCoverage() {
    long ms = random.nextInt(10) == 0 ? between(100_000, 400_000) : between(500, 15_000);
    if (world.network.covered) {
      referee.trouble(0);
      world.module.setCoverage(false);
      world.time.after(ms, () -> world.module.setCoverage(true));
    }
  }

  private void diskTrouble() {
    if (world.disk.trouble == Trouble.NONE) {
      world.disk.trouble = random.nextBoolean() ? Trouble.FULL : Trouble.READ_ONLY;
      world.time.after(between(500, 30_000), () -> world.disk.trouble = Trouble.NONE);
    }
  }

  private void ring(boolean fromPsap) {
    if (world.module.running()) {
      world.network.ring(fromPsap);
    }
  }

  private void testCall() {
    if (world.listening()) {
      referee.userDials();
      world.board.tell((controller, now) -> controller.request(Trigger.TEST, UNHEEDED, now));
    }
  }

  private void typedCall() {
    if (world.listening()) {
      boolean emergency = random.nextBoolean();
      var request = new PlainCallRequest(emergency ? "112" : "5550103", emergency, UNHEEDED);
      referee.userDials();
      world.board.tell((controller, now) -> controller.request(request, now));
    }
  }
}
