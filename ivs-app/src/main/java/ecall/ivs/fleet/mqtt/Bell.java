package ecall.ivs.fleet.mqtt;

/** Wakes the one thread that waits for it. A ring before the wait is not lost. */
public final class Bell {
  private boolean rung;

  public synchronized void ring() {
    rung = true;
    notifyAll();
  }

  /** Waits for a ring, at most this long. It may return early, so callers loop. */
  @SuppressWarnings("WaitNotInLoop")
  public synchronized void await(long timeoutMs) throws InterruptedException {
    if (!rung && timeoutMs > 0) {
      wait(timeoutMs);
    }
    rung = false;
  }
}
