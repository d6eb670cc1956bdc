package ecall.vehicle.bus;

import java.time.Duration;

/**
 * What to listen to, and what it means.
 *
 * @param sosHold how long the SOS button must stay down
 */
public record BusSettings(Duration sosHold) {
  /** No bus and no button. */
  public static BusSettings none() {
    return new BusSettings(Duration.ofSeconds(1));
  }
}
