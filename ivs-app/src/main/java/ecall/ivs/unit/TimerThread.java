package ecall.ivs.unit;

import ecall.ivs.concurrent.Wakeup;
import ecall.ivs.time.Clocks;
import ecall.vehicle.device.Reopener;

/** Ticks the core whenever one of its timers is due. */
record TimerThread(Core core, Wakeup wakeup) implements Reopener.Session {
  @Override
  public void run() {
    while (!Thread.currentThread().isInterrupted()) {
      long dueMs = core.tick().ms();
      wakeup.await(dueMs - Clocks.uptime().ms());
    }
  }

  @Override
  public void failed(Throwable cause) {
    core.failed(cause);
  }
}
