package ecall.vehicle.rule;

/**
 * Where the vehicle reports its change of speed in a crash.
 *
 * @param x along the vehicle
 * @param y across the vehicle
 * @param rangeKmh the most that the sensor can measure, 100 to 255; a value beyond it is ignored
 */
public record DeltaVSignals(Axis x, Axis y, int rangeKmh) {
  /** Refuses a range that an MSD cannot carry. */
  public DeltaVSignals {
    if (rangeKmh < 100 || rangeKmh > 255) {
      throw new IllegalArgumentException("the range " + rangeKmh + " is not from 100 to 255");
    }
  }

  /**
   * One direction.
   *
   * @param valid the signal, and those of its values that are measurements
   * @param toKmh what its physical value is multiplied by
   */
  public record Axis(Condition valid, double toKmh) {}
}
