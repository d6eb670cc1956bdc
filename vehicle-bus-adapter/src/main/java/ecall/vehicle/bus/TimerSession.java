package ecall.vehicle.bus;

import ecall.vehicle.device.Reopener;

/** Runs a timer's loop. A timer has no device, so a failure is a bug: report it, and go on. */
final class TimerSession implements Reopener.Session {
  private final Runnable loop;

  TimerSession(Runnable loop) {
    this.loop = loop;
  }

  @Override
  public void run() {
    loop.run();
  }

  @Override
  public void failed(Throwable cause) {
    Thread thread = Thread.currentThread();
    thread.getUncaughtExceptionHandler().uncaughtException(thread, cause);
  }
}
