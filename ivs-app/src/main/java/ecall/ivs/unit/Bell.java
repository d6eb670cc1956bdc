package ecall.ivs.unit;

import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** Wakes one thread. Running it never waits, and a ring while that thread works is not lost. */
final class Bell implements Runnable {
  private volatile @Nullable Thread sleeper;
  private volatile boolean rung;

  @Override
  public void run() {
    rung = true;
    LockSupport.unpark(sleeper);
  }

  void await(long timeoutMs) {
    sleeper = Thread.currentThread();
    if (!rung) {
      LockSupport.parkNanos(timeoutMs * 1_000_000);
    }
    rung = false;
  }
}
