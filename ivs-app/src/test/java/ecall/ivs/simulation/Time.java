package ecall.ivs.simulation;

import java.util.PriorityQueue;

/** The one true clock of a simulation, and all that is due on it. */
final class Time {
  /** 2026-12-21T00:00:00Z. */
  static final long START_UTC_MS = 1_797_811_200_000L;

  private record Due(long atMs, long order, Runnable task) implements Comparable<Due> {
    @Override
    public int compareTo(Due other) {
      return atMs != other.atMs ? Long.compare(atMs, other.atMs) : Long.compare(order, other.order);
    }
  }

  private final PriorityQueue<Due> agenda = new PriorityQueue<>();
  private long scheduled;
  private long nowMs;

  long nowMs() {
    return nowMs;
  }

  long utcMs() {
    return START_UTC_MS + nowMs;
  }

  void after(long delayMs, Runnable task) {
    agenda.add(new Due(nowMs + delayMs, scheduled++, task));
  }

  void pass(long ms) {
    long endMs = nowMs + ms;
    int atOnce = 0;
    while (!agenda.isEmpty() && agenda.peek().atMs <= endMs) {
      Due due = agenda.poll();
      atOnce = due.atMs == nowMs ? atOnce + 1 : 0;
      if (atOnce > 10_000) {
        throw new AssertionError("the unit spins without letting time pass");
      }
      nowMs = due.atMs;
      due.task.run();
    }
    nowMs = endMs;
  }
}
