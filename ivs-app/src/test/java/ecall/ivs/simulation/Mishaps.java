package ecall.ivs.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/** The faults of an episode. Each one passes by itself, or when {@link #stop} is called. */
final class Mishaps {
  private static final List<String> COMMANDS =
      List.of(
          "AT+CECALL=",
          "AT+CECALL=3,",
          "AT#MSDSEND",
          "ATD",
          "AT+CLCC",
          "AT+CEER",
          "AT+CHUP",
          "ATA",
          "AT+CECALL?",
          "AT+CECN",
          "AT");
  private static final List<String> REFUSALS =
      List.of("ERROR", "+CME ERROR: 30", "NO CARRIER", "", FakeModule.UNANSWERED);

  private final World world;
  private final Rules rules;
  private final SplittableRandom random;
  private final List<Runnable> cures = new ArrayList<>();

  Mishaps(World world, Rules rules, SplittableRandom random) {
    this.world = world;
    this.rules = rules;
    this.random = random;
  }

  void strike() {
    long lastingMs = random.nextInt(8) == 0 ? random.nextLong(150_000) : random.nextLong(8_000);
    switch (random.nextInt(4)) {
      case 0 -> onThePort(lastingMs);
      case 1 -> inTheModule(lastingMs);
      case 2 -> outside(lastingMs);
      default -> onTheBoard(lastingMs);
    }
  }

  private void onThePort(long lastingMs) {
    rules.trouble(lastingMs);
    switch (random.nextInt(4)) {
      case 0 -> noise(world.toUnit, lastingMs);
      case 1 -> noise(world.toModule, lastingMs);
      case 2 -> {
        world.note("answers are late");
        world.toUnit.stall(Math.min(lastingMs, 6_000));
      }
      default -> {
        world.setPlugged(false);
        lasts("the port is gone", lastingMs, () -> world.setPlugged(true));
      }
    }
  }

  private void noise(Cable cable, long lastingMs) {
    cable.noise = random.nextInt(5, 50);
    lasts(
        cable == world.toUnit ? "noise to the unit" : "noise to the module",
        lastingMs,
        () -> cable.noise = 0);
  }

  private void inTheModule(long lastingMs) {
    switch (random.nextInt(5)) {
      case 0, 1 -> {
        world.note("the module restarts");
        rules.trouble(FakeModule.BOOT_MS);
        world.module.restart(random.nextBoolean());
      }
      case 2 -> {
        rules.trouble(lastingMs);
        world.module.hung = true;
        lasts("the module hangs", lastingMs, () -> world.module.hung = false);
      }
      default -> {
        rules.trouble(lastingMs);
        String command = pick(COMMANDS);
        String refusal = pick(REFUSALS);
        world.module.answers.put(command, refusal);
        lasts(command + " gets " + refusal, lastingMs, () -> world.module.answers.remove(command));
      }
    }
  }

  private void outside(long lastingMs) {
    switch (random.nextInt(5)) {
      case 0, 1 -> {
        world.note("the call drops");
        world.network.end(random.nextInt(4) == 0 ? "" : FakeNetwork.DROPPED);
      }
      case 2 -> {
        world.module.setCoverage(false);
        lasts("no coverage", lastingMs, () -> world.module.setCoverage(true));
      }
      case 3 -> {
        world.vehicle.hasFix = false;
        lasts("no fix", lastingMs * 4, () -> world.vehicle.hasFix = true);
      }
      default -> {
        world.vehicle.clockSkewMs = random.nextLong(-2, 3) * 86_400_000;
        world.note("the clock jumps to " + world.vehicle.clockSkewMs);
      }
    }
  }

  private void onTheBoard(long lastingMs) {
    switch (random.nextInt(6)) {
      case 0, 1 -> world.kill();
      case 2, 3 -> world.cutPower();
      case 4 -> world.disk.cutPowerAfter(random.nextInt(400));
      default -> {
        world.disk.trouble = FakeDisk.Trouble.values()[random.nextInt(1, 4)];
        lasts(
            "the disk is " + world.disk.trouble,
            lastingMs,
            () -> world.disk.trouble = FakeDisk.Trouble.NONE);
      }
    }
  }

  private String pick(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private void lasts(String fault, long ms, Runnable cure) {
    world.note(fault + ", for " + ms + " ms");
    cures.add(cure);
    world.time.after(
        ms,
        () -> {
          if (cures.remove(cure)) {
            cure.run();
          }
        });
  }

  void stop() {
    world.disk.cutPowerAfter(-1);
    while (!cures.isEmpty()) {
      cures.remove(0).run();
    }
  }
}
