package ecall.simulator.car;

/** Where the car is and how it moves. Angles are degrees, and the heading is from true north. */
public record Place(double latitude, double longitude, double heading, double metresPerSecond) {
  static final double METRES_PER_DEGREE = 111_320;

  /** The distance to a point nearby. */
  public double metresTo(double otherLatitude, double otherLongitude) {
    return METRES_PER_DEGREE * Math.hypot(otherLatitude - latitude, eastwardTo(otherLongitude));
  }

  double bearingTo(Place other) {
    double radians = Math.atan2(eastwardTo(other.longitude), other.latitude - latitude);
    return (Math.toDegrees(radians) + 360) % 360;
  }

  // In degrees of latitude.
  private double eastwardTo(double otherLongitude) {
    return Math.IEEEremainder(otherLongitude - longitude, 360) * Math.cos(Math.toRadians(latitude));
  }
}
