package ecall.benchmark;

import ecall.simulator.car.Impact;
import java.io.IOException;
import java.nio.file.Path;

/** A start into a crash, against the whole life of a JVM that does nothing. */
public final class StartBenchmark {
  private StartBenchmark() {}

  /** The floor. */
  public static final class Empty {
    private Empty() {}

    public static void main(String[] args) {}
  }

  public static void main(String[] args) throws Exception {
    double[] unitMs = new double[Run.ROUNDS];
    double[] emptyMs = new double[Run.ROUNDS];
    for (int round = 0; round < Run.ROUNDS; round++) {
      try (Run run = Run.ofUnit()) {
        run.bench.car().crash(Impact.FRONT);
        // The broker has just started, in this process. Both sides are timed once that is over.
        Thread.sleep(1000);
        emptyMs[round] = emptyJvmMs();
        long startNanos = run.bench.unit().start();
        unitMs[round] = (run.nextEcallNanos() - startNanos) / 1e6;
      }
    }
    double unit = Run.median(unitMs);
    double empty = Run.median(emptyMs);
    Run.print(
        "Start to dial: %.1fx an empty JVM (%.0f ms against %.0f ms)", unit / empty, unit, empty);
    var musts = new Musts();
    musts.atMost(2.5, unit / empty, "the ratio");
    musts.exit();
  }

  private static double emptyJvmMs() throws Exception {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Path classes = Path.of(Empty.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    var command = new ProcessBuilder(java, "-cp", classes.toString(), Empty.class.getName());
    long startNanos = System.nanoTime();
    if (command.inheritIO().start().waitFor() != 0) {
      throw new IOException("the empty JVM failed");
    }
    return (System.nanoTime() - startNanos) / 1e6;
  }
}
