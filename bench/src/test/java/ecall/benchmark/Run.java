package ecall.benchmark;

import ecall.simulator.bench.Bench;
import ecall.simulator.bench.UnitSettings;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/** One fresh process on a bench, and the times at which its commands reach the module. */
final class Run implements AutoCloseable {
  /** How many processes a median is taken over. */
  static final int ROUNDS = 11;

  private static final long TIMEOUT_NANOS = TimeUnit.SECONDS.toNanos(20);

  private record Sent(String line, long atNanos) {}

  final Bench bench;
  private final BlockingQueue<Sent> sent = new LinkedBlockingQueue<>();

  private Run(Bench bench) {
    this.bench = bench;
    bench.devices().onCommand((line, atNanos) -> sent.add(new Sent(line, atNanos)));
  }

  /** The unit, with the fleet link sharing incidents. */
  static Run ofUnit(Consumer<UnitSettings> edit) throws IOException {
    return new Run(Bench.open(new FullSizeCar(), edit));
  }

  static Run ofUnit() throws IOException {
    return ofUnit(settings -> {});
  }

  /** The program of {@code relay.c}, in the unit's place. */
  static Run ofRelay(Path relay) throws IOException {
    return new Run(
        Bench.open(
            new FullSizeCar(),
            settings -> {},
            config ->
                new ProcessBuilder(relay.toString(), "can", "modem")
                    .directory(config.getParent().toFile())));
  }

  /** Starts the process, and drives for a while once it listens to the bus. */
  void startAndDrive(long ms) throws IOException, InterruptedException {
    bench.unit().start();
    until("the open bus", bench.car().adapter()::isOpen);
    Thread.sleep(ms);
  }

  /** When the next dial or update arrived. */
  long nextEcallNanos() throws InterruptedException {
    return next("AT\\+CECALL=\\d.*");
  }

  /** When the next command of this pattern arrived. Those before it are dropped. */
  long next(String pattern) throws InterruptedException {
    long deadline = System.nanoTime() + TIMEOUT_NANOS;
    while (true) {
      Sent command = sent.poll(deadline - System.nanoTime(), TimeUnit.NANOSECONDS);
      if (command == null) {
        throw missed(pattern);
      }
      if (command.line().matches(pattern)) {
        return command.atNanos();
      }
    }
  }

  void until(String what, BooleanSupplier condition) throws InterruptedException {
    long deadline = System.nanoTime() + TIMEOUT_NANOS;
    while (!condition.getAsBoolean()) {
      if (System.nanoTime() - deadline > 0) {
        throw missed(what);
      }
      Thread.sleep(5);
    }
  }

  private IllegalStateException missed(String what) {
    return new IllegalStateException(
        "Waited in vain for " + what + ". The log:\n" + String.join("\n", bench.unit().log()));
  }

  Usage usage() throws IOException {
    return Usage.of(bench.unit().process().pid());
  }

  @Override
  public void close() {
    bench.close();
  }

  static double median(double[] values) {
    return Arrays.stream(values).sorted().toArray()[values.length / 2];
  }

  static void print(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }
}
