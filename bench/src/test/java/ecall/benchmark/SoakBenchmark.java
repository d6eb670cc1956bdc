package ecall.benchmark;

import ecall.simulator.bench.Bench;
import ecall.simulator.car.Impact;
import java.io.IOException;

/**
 * Incident after incident in one process, on timers so short that each is also erased. Every one
 * has a dial, an update and a clear-down, and the broker is cut off for a part of them.
 */
public final class SoakBenchmark {
  private static final int SAMPLES = 10;
  private static final int CRASH_EVERY = 50;
  // The heap and the compiled code reach their working size in the first samples.
  private static final int WARM_SAMPLES = 3;
  private static final double MAX_GROWTH = 1.05;
  private static final long SETTLE_MS = 4000;

  private SoakBenchmark() {}

  /** Takes the number of incidents. */
  public static void main(String[] args) throws IOException, InterruptedException {
    int perSample = Math.max(1, Integer.parseInt(args[0]) / SAMPLES);
    Usage[] samples = new Usage[SAMPLES];
    try (Run run =
        Run.ofUnit(
            settings ->
                settings
                    .set("call.sos_hold", "0s")
                    .set("call.t9", "1s")
                    .set("call.erase_after", "3s"))) {
      run.startAndDrive(SETTLE_MS);
      int incidents = 0;
      for (int sample = 0; sample < SAMPLES; sample++) {
        for (int i = 0; i < perSample; i++) {
          if (i % (perSample / 10 + 1) == 0) {
            run.bench.fleet().setCut(i == 0 && perSample > 1);
          }
          incident(run, incidents++ % CRASH_EVERY == 0);
        }
        Thread.sleep(SETTLE_MS);
        samples[sample] = run.usage();
        Run.print("After %4d incidents: %s", incidents, describe(samples[sample]));
      }
    }
    judge(samples[WARM_SAMPLES - 1], samples[SAMPLES - 1]);
  }

  private static void incident(Run run, boolean crash) throws InterruptedException {
    Bench bench = run.bench;
    if (crash) {
      run.until("the repair", bench.car()::canCrash);
      bench.car().crash(Impact.FRONT);
      run.nextEcallNanos();
      bench.car().drive();
    } else {
      bench.car().setSos(true);
      run.nextEcallNanos();
      bench.car().setSos(false);
    }
    // Moves the module's clock past the ringing and the transfer.
    bench.module().advanceTo(bench.timeline().elapsedMs() + 1000);
    run.until("the call to connect", bench.psap()::inCall);
    bench.module().requestMsd();
    run.nextEcallNanos();
    run.next("AT\\+CLCC"); // A call that was never listed as active counts as failed.
    bench.module().clearDown();
    run.next("AT\\+CEER");
    // Let that answer arrive, since a press during a call is ignored.
    Thread.sleep(50);
  }

  private static String describe(Usage usage) {
    return Math.round(usage.residentMb() * 10) / 10.0
        + (" MB, " + usage.threads() + " threads, " + usage.openFiles() + " open files");
  }

  private static void judge(Usage warm, Usage last) {
    double growth = last.residentMb() / warm.residentMb();
    Run.print("Memory at the end: %.2fx that of sample %d", growth, WARM_SAMPLES);
    if (growth > MAX_GROWTH
        || last.threads() > warm.threads()
        || last.openFiles() > warm.openFiles()) {
      throw new IllegalStateException("Grew from " + describe(warm) + " to " + describe(last));
    }
  }
}
