package ecall.ivs.cli.setup;

import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;

/** How long a device is given to show that it works. */
record Patience(Duration limit) {
  private static final long POLL_NANOS = 50_000_000L;

  /** Returns once the condition holds, or the time is up. */
  void await(BooleanSupplier condition) {
    long start = System.nanoTime();
    while (!condition.getAsBoolean() && System.nanoTime() - start < limit.toNanos()) {
      LockSupport.parkNanos(POLL_NANOS);
    }
  }
}
