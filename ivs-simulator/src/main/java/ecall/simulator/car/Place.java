package ecall.simulator.car;

/** Where the car is and how it moves. Angles are degrees, and the heading is from true north. */
public record Place(double latitude, double longitude, double heading, double metresPerSecond) {
  static final double METRES_PER_DEGREE = 111_320;

  /** The distance to a point nearby. */
  public double metresTo(double otherLatitude, double otherLongitude) {
    double east = Math.IEEEremainder(otherLongitude - longitude, 360);
    return METRES_PER_DEGREE
        * Math.hypot(otherLatitude - latitude, east * Math.cos(Math.toRadians(latitude)));
  }
}
