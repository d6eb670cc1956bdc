package ecall.vehicle.gnss;

/** A place in milliarcseconds (mas), with north and east positive. */
public record Location(int latitudeMas, int longitudeMas) {
  private static final double MAS_PER_DEGREE = 3_600_000;
  private static final double EARTH_RADIUS_METRES = 6_371_000;

  static Location of(Fix fix) {
    return new Location(
        (int) Math.round(fix.latitude() * MAS_PER_DEGREE),
        (int) Math.round(fix.longitude() * MAS_PER_DEGREE));
  }

  /** The latitude in degrees. */
  public double latitude() {
    return latitudeMas / MAS_PER_DEGREE;
  }

  /** The longitude in degrees. */
  public double longitude() {
    return longitudeMas / MAS_PER_DEGREE;
  }

  /** The distance along the great circle. */
  double metresFrom(Location other) {
    double north = Math.sin(Math.toRadians(latitude() - other.latitude()) / 2);
    double east = Math.sin(Math.toRadians(longitude() - other.longitude()) / 2);
    double haversine = north * north + east * east * cosLatitude() * other.cosLatitude();
    return 2 * EARTH_RADIUS_METRES * Math.asin(Math.sqrt(Math.min(1, haversine)));
  }

  /** Degrees clockwise from north, from a place nearby, which may be over the 180th meridian. */
  double bearingFrom(Location other) {
    double east = ((longitude() - other.longitude() + 540) % 360 - 180) * cosLatitude();
    return (Math.toDegrees(Math.atan2(east, latitude() - other.latitude())) + 360) % 360;
  }

  private double cosLatitude() {
    return Math.cos(Math.toRadians(latitude()));
  }
}
