package ecall.ivs.call;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The deadline of each {@link Timer}, on the monotonic clock. */
@SuppressWarnings("EnumOrdinal") // An EnumMap would box each deadline.
final class Timers {
  static final long NEVER = Long.MAX_VALUE;
  private static final Timer[] ALL = Timer.values();

  private final long[] deadlinesMs = new long[ALL.length];

  Timers() {
    Arrays.fill(deadlinesMs, NEVER);
  }

  void set(Timer timer, long deadlineMs) {
    deadlinesMs[timer.ordinal()] = deadlineMs;
  }

  void stop(Timer timer) {
    set(timer, NEVER);
  }

  long deadlineMs(Timer timer) {
    return deadlinesMs[timer.ordinal()];
  }

  boolean running(Timer timer) {
    return deadlineMs(timer) != NEVER;
  }

  long nextMs() {
    long next = NEVER;
    for (long deadlineMs : deadlinesMs) {
      next = Math.min(next, deadlineMs);
    }
    return next;
  }

  /** Stops and returns a timer that has run out. */
  @Nullable Timer takeDue(long nowMs) {
    for (Timer timer : ALL) {
      if (deadlineMs(timer) <= nowMs) {
        stop(timer);
        return timer;
      }
    }
    return null;
  }
}
