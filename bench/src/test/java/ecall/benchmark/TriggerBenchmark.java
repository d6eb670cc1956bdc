package ecall.benchmark;

import ecall.simulator.car.Cabin;
import ecall.simulator.car.Car;
import ecall.simulator.car.Frame;
import ecall.simulator.car.Impact;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** The first crash of a fresh process, and the first request for an update, against C. */
public final class TriggerBenchmark {
  private static final long DRIVE_MS = 2000;

  /** Each round's crash comes this much later, so that they span 2 to 30 s after arming. */
  private static final long SPREAD_MS = 28_000 / (Run.ROUNDS - 1);

  private static final long FLOOD_SPREAD_MS = 270;
  private static final double MUST_RELAY = 4;
  private static final double MUST_QUIET = 2;

  private static final long TALK_MS = 1000;

  /** The kernel often wakes the reader on the writer's core, where this thread would hold it up. */
  private static final long STAND_BACK_MS = 20;

  private TriggerBenchmark() {}

  /** The times of one program, in milliseconds, by round. */
  private static final class Times {
    final double[] dial = new double[Run.ROUNDS];
    final double[] update = new double[Run.ROUNDS];
    final double[] floodedDial = new double[Run.ROUNDS];
    final double[] floodRate = new double[Run.ROUNDS];
  }

  /** Takes the compiled relay. */
  public static void main(String[] args) throws IOException, InterruptedException {
    Path relay = Path.of(args[0]);
    var unit = new Times();
    var floor = new Times();
    for (int round = 0; round < Run.ROUNDS; round++) {
      onQuietBus(Run.ofRelay(relay), floor, round);
      onQuietBus(Run.ofUnit(), unit, round);
      onSaturatedBus(Run.ofRelay(relay), floor, round);
      onSaturatedBus(Run.ofUnit(), unit, round);
    }
    var musts = new Musts();
    compare(musts, "First crash frame to dial", unit.dial, floor.dial);
    compare(musts, "+CECN: 1 to update", unit.update, floor.update);
    compare(musts, "First crash frame to dial, saturated bus", unit.floodedDial, floor.floodedDial);
    double slowdown = Run.median(unit.floodedDial) / Run.median(unit.dial);
    Run.print(
        "At %.0f frames a second: %.1fx the quiet time; each of %d single crash frames was dialled",
        Run.median(unit.floodRate), slowdown, Run.ROUNDS);
    musts.atMost(MUST_QUIET, slowdown, "that ratio");
    musts.exit();
  }

  private static void onQuietBus(Run run, Times times, int round)
      throws IOException, InterruptedException {
    try (run) {
      run.startAndDrive(DRIVE_MS + round * SPREAD_MS);
      times.dial[round] = crashToDialMs(run);
      run.until("the call to connect", run.bench.psap()::inCall);
      Thread.sleep(TALK_MS);
      long askedNanos = System.nanoTime();
      run.bench.devices().modemPort().write("\r\n+CECN: 1\r\n");
      Thread.sleep(STAND_BACK_MS);
      times.update[round] = (run.nextEcallNanos() - askedNanos) / 1e6;
    }
  }

  private static void onSaturatedBus(Run run, Times times, int round)
      throws IOException, InterruptedException {
    try (run) {
      run.startAndDrive(0);
      try (var flood = new Flood(run.bench.car().adapter().port())) {
        Thread.sleep(DRIVE_MS + round * FLOOD_SPREAD_MS);
        times.floodRate[round] = flood.framesPerSecond();
        times.floodedDial[round] = crashToDialMs(run);
      }
    }
  }

  /** The car sends one crash frame and then falls silent, so a missed frame is a missed call. */
  private static double crashToDialMs(Run run) throws InterruptedException {
    Car car = run.bench.car();
    var cabin = new Cabin(Impact.FRONT, false, List.of(true, true, false, false));
    List<Frame> frames = new FullSizeCar().wiring().frames(cabin);
    car.setBusCut(true);
    Thread.sleep(STAND_BACK_MS);
    long crashNanos = car.adapter().send(frames.get(frames.size() - 1));
    Thread.sleep(STAND_BACK_MS);
    return (run.nextEcallNanos() - crashNanos) / 1e6;
  }

  private static void compare(Musts musts, String name, double[] unitMs, double[] relayMs) {
    double unit = Run.median(unitMs);
    double relay = Run.median(relayMs);
    Run.print("%s: %.1fx the C relay (%.2f ms against %.2f ms)", name, unit / relay, unit, relay);
    musts.atMost(MUST_RELAY, unit / relay, "that ratio");
  }
}
