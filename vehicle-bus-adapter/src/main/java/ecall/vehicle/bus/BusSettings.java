package ecall.vehicle.bus;

import ecall.vehicle.rule.VehicleRules;
import java.time.Duration;
import java.util.Optional;

/**
 * What to listen to, and what it means.
 *
 * @param source where CAN frames come from
 * @param rules what their signals mean
 * @param button the wired SOS button
 * @param sosHold how long an SOS button must stay down
 */
public record BusSettings(
    Optional<CanSource> source,
    VehicleRules rules,
    Optional<ButtonDevice> button,
    Duration sosHold) {
  /** No bus and no button. */
  public static BusSettings none() {
    return new BusSettings(
        Optional.empty(), VehicleRules.builder().build(), Optional.empty(), Duration.ofSeconds(1));
  }
}
