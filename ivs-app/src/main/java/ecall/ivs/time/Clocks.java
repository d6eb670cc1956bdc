package ecall.ivs.time;

import ecall.vehicle.device.SuspendedTime;

/** Reads the system's clocks. No other class of the unit does. */
public final class Clocks {
  private static final SuspendedTime SUSPENDED = new SuspendedTime();

  private Clocks() {}

  /** For time-outs. It stands still during a suspend, like the JVM's own waits. */
  public static long monotonicMs() {
    return System.nanoTime() / 1_000_000;
  }

  /** For ages, which go on during a suspend. */
  public static Uptime uptime() {
    return new Uptime(monotonicMs() + SUSPENDED.millis());
  }

  /** The system clock, in milliseconds since 1970. It may be years off. */
  public static long systemUtcMs() {
    return System.currentTimeMillis();
  }

  /** Differs at each start. SecureRandom would be slow to load, and can wait for entropy. */
  public static long seed() {
    return System.nanoTime() ^ (System.currentTimeMillis() << 20);
  }
}
