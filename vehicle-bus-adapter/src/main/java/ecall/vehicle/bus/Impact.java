package ecall.vehicle.bus;

import java.util.Optional;

/**
 * What the vehicle has said about the latest crash. Whatever it has not said is empty.
 *
 * @param side the side that was hit first
 * @param rollover whether the vehicle rolled over
 * @param deltaV the greatest change of speed
 */
public record Impact(Optional<Side> side, Optional<Boolean> rollover, Optional<DeltaV> deltaV) {
  /** Nothing is known. */
  public static final Impact UNKNOWN =
      new Impact(Optional.empty(), Optional.empty(), Optional.empty());

  /** A side of the vehicle. */
  public enum Side {
    FRONT,
    REAR,
    DRIVER_SIDE,
    PASSENGER_SIDE
  }

  /**
   * A change of speed in km/h.
   *
   * @param range the most that the sensor can measure, 100 to 255
   * @param x along the vehicle, -255 to 255
   * @param y across the vehicle, -255 to 255
   */
  public record DeltaV(int range, int x, int y) {}
}
