package ecall.ivs.time;

import java.time.Duration;

/** A moment in running time, with suspend counted. It means nothing after a restart. */
public record Uptime(long ms) {
  /** The deadline of a timer that is not running. */
  public static final Uptime NEVER = new Uptime(Long.MAX_VALUE);

  public static Uptime earlier(Uptime one, Uptime other) {
    return other.isBefore(one) ? other : one;
  }

  public boolean isNever() {
    return ms == NEVER.ms;
  }

  public Uptime plus(Duration span) {
    return isNever() ? this : new Uptime(ms + span.toMillis());
  }

  public Uptime minus(Duration span) {
    return isNever() ? this : new Uptime(ms - span.toMillis());
  }

  public Duration since(Uptime start) {
    return Duration.ofMillis(ms - start.ms);
  }

  public boolean isBefore(Uptime other) {
    return ms < other.ms;
  }

  public boolean hasReached(Uptime deadline) {
    return ms >= deadline.ms;
  }
}
