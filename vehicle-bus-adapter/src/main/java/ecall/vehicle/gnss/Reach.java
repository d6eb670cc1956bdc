package ecall.vehicle.gnss;

/**
 * Where a vehicle can get to from a fix.
 *
 * @param atMs the running time of the fix
 * @param accuracyMetres the fix's accuracy
 */
record Reach(Location from, long atMs, double metresPerSecond, double accuracyMetres) {
  /** Neither a crash nor a receiver's noise moves a fix further than this. */
  private static final double NOISE_METRES = 100;

  private static final double MAX_METRES_PER_SECOND_SQUARED = 10;
  private static final double TOP_METRES_PER_SECOND = 90;

  /** Whether the vehicle can be at the fix by that time. */
  boolean covers(Fix fix, long nowMs) {
    double seconds = Math.max(0, nowMs - atMs) / 1000.0;
    double meanSpeed =
        Math.min(
            metresPerSecond + MAX_METRES_PER_SECOND_SQUARED * seconds / 2,
            Math.max(metresPerSecond, TOP_METRES_PER_SECOND));
    double noise = Math.max(NOISE_METRES, accuracyMetres + fix.accuracyMetres().orElse(0));
    return Location.of(fix).metresFrom(from) <= meanSpeed * seconds + noise;
  }
}
