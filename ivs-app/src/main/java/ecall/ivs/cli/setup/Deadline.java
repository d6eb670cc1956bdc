package ecall.ivs.cli.setup;

import ecall.ivs.time.Clocks;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;

/** How long a device is given to show that it works. */
record Deadline(Duration limit) {
  private static final long POLL_NANOS = 50_000_000L;

  /** Returns once the condition holds, or the time is up. */
  void await(BooleanSupplier condition) {
    long start = Clocks.monotonicMs();
    while (!condition.getAsBoolean() && Clocks.monotonicMs() - start < limit.toMillis()) {
      LockSupport.parkNanos(POLL_NANOS);
    }
  }
}
