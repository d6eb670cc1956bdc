package ecall.simulator.module;

import java.util.Comparator;
import java.util.PriorityQueue;

/** The module's timers, on the time that it is given. */
final class Schedule {
  private record Timer(long dueMs, long order, Runnable task) {}

  private final PriorityQueue<Timer> timers =
      new PriorityQueue<>(Comparator.comparingLong(Timer::dueMs).thenComparingLong(Timer::order));
  private long nowMs;
  private long started;

  long nowMs() {
    return nowMs;
  }

  /** With no delay, the task runs once the present command has been answered. */
  void after(long delayMs, Runnable task) {
    timers.add(new Timer(nowMs + delayMs, started++, task));
  }

  void advanceTo(long timeMs) {
    while (!timers.isEmpty() && timers.element().dueMs() <= timeMs) {
      Timer timer = timers.remove();
      nowMs = timer.dueMs();
      timer.task().run();
    }
    nowMs = timeMs;
  }

  void clear() {
    timers.clear();
  }
}
