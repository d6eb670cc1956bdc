package ecall.ivs.fleet;

import ecall.ivs.fleet.mqtt.Connection;
import ecall.ivs.fleet.mqtt.LinkException;

/** Tries the fleet settings once, for {@code ivs doctor}. */
public final class FleetProbe {
  private FleetProbe() {}

  /**
   * Logs in and leaves again. It publishes nothing and has no will, so the retained status stays.
   * Each step takes at most the broker's time-out.
   *
   * <p>It has a client id of its own. But a broker that takes the id from the certificate would
   * drop a running unit for it, so ask a running unit for its {@link LinkState} instead.
   *
   * @throws LinkException whose {@link LinkException#reason} names the cause
   */
  public static void check(FleetSettings settings) throws LinkException {
    try (var connection =
        new Connection(settings.broker(), settings.unit() + "-doctor", () -> {})) {
      connection.open(System.currentTimeMillis());
      connection.disconnect();
    }
  }
}
