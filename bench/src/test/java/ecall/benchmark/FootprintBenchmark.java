package ecall.benchmark;

import ecall.simulator.car.Impact;
import java.io.IOException;

/** Processor time while armed, and peak memory up to the end of a call. */
public final class FootprintBenchmark {
  private static final long SETTLE_MS = 3000;
  private static final int ARMED_S = 30;

  private FootprintBenchmark() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    var musts = new Musts();
    try (Run run = Run.ofUnit()) {
      run.startAndDrive(SETTLE_MS);
      double beforeS = run.usage().processorS();
      Thread.sleep(ARMED_S * 1000);
      double load = (run.usage().processorS() - beforeS) / ARMED_S;
      Run.print("Processor time when armed: %.2f%% of a core, over %d s", 100 * load, ARMED_S);

      run.bench.car().crash(Impact.FRONT);
      run.until("the MSD", () -> run.bench.psap().msds().size() == 1);
      run.bench.module().requestMsd();
      run.until("the update", () -> run.bench.psap().msds().size() == 2);
      run.bench.module().clearDown();
      Thread.sleep(SETTLE_MS);
      Usage usage = run.usage();
      Run.print("Peak resident memory: %.1f MB, with %d threads", usage.peakMb(), usage.threads());
      musts.atMost(1, 100 * load, "the percentage of a core");
      musts.atMost(48, usage.peakMb(), "the peak in MB");
    }
    musts.exit();
  }
}
