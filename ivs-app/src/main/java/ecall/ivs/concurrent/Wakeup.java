package ecall.ivs.concurrent;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** Wakes one thread. A signal never waits, and is not lost if that thread is busy. */
public final class Wakeup {
  private volatile @Nullable Thread waiter;
  private volatile boolean signalled;

  public void signal() {
    signalled = true;
    LockSupport.unpark(waiter);
  }

  /**
   * Waits for a signal, at most this long; {@link Long#MAX_VALUE} is for ever. It may return early,
   * so check the condition again. It returns at once while the thread is interrupted.
   */
  public void await(long timeoutMs) {
    waiter = Thread.currentThread();
    if (!signalled) {
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(timeoutMs));
    }
    signalled = false;
  }
}
