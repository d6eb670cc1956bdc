package ecall.ivs.fleet.mqtt;

import java.util.Random;

/** Pauses between attempts to connect. They double, and are random so that a fleet spreads out. */
public final class Backoff {
  /** The longest pause of a client that has nothing urgent to do. */
  public static final long IDLE_LIMIT_MS = 60_000;

  /** The longest pause while events are waiting. */
  public static final long URGENT_LIMIT_MS = 8_000;

  /** A connection that lasts this long begins the doubling anew; a flapping one does not. */
  public static final long STEADY_MS = 10_000;

  private final Random random;
  private final long firstMs;
  private long ceilingMs;

  public Backoff(long firstMs, Random random) {
    this.firstMs = firstMs;
    this.random = random;
    this.ceilingMs = firstMs;
  }

  /** The backoff of a unit: the first retry comes after about a second. */
  public static Backoff standard() {
    return new Backoff(1000, new Random());
  }

  /** The next pause: from a quarter of the present ceiling to all of it. */
  public long nextMs(long limitMs) {
    long ceiling = Math.min(ceilingMs, limitMs);
    ceilingMs = Math.min(2 * ceilingMs, IDLE_LIMIT_MS);
    return (long) (ceiling * (0.25 + 0.75 * random.nextDouble()));
  }

  /**
   * How long a unit holds its events after it has connected again. A broker that has restarted may
   * have forgotten subscriptions, as Mosquitto does with shared ones, and would take events for
   * nobody until the backends are back.
   */
  public long headStartMs() {
    return 3 * firstMs;
  }

  /** The least time from one attempt to the next. Hosted brokers allow an id one login a second. */
  public long minSpacingMs() {
    return firstMs;
  }

  public void reset() {
    ceilingMs = firstMs;
  }
}
