package ecall.ivs.time;

import java.time.Duration;

/** A date, in milliseconds since 1970, and the clock that gave it. */
public record Utc(long ms, Source source) {
  /** From the least to the most credible. */
  public enum Source {
    SYSTEM_CLOCK,
    /** From fewer than three fixes in a row, or from before a suspend. */
    GNSS_UNCONFIRMED,
    GNSS
  }

  public boolean isConfirmed() {
    return source == Source.GNSS;
  }

  public Utc minus(Duration span) {
    return new Utc(ms - span.toMillis(), source);
  }

  public Duration since(Utc start) {
    return Duration.ofMillis(ms - start.ms);
  }

  public boolean isWithin(Duration tolerance, Utc other) {
    return Math.abs(ms - other.ms) <= tolerance.toMillis();
  }
}
