package ecall.vehicle.gnss;

/** A place in milliarcseconds (mas), with north and east positive. */
public record Location(int latitudeMas, int longitudeMas) {
  private static final double MAS_PER_DEGREE = 3_600_000;
  private static final double METRES_PER_DEGREE = 111_195;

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

  double metresNorthOf(Location other) {
    return (latitude() - other.latitude()) * METRES_PER_DEGREE;
  }

  /** Goes the short way, which may cross the 180th meridian. */
  double metresEastOf(Location other) {
    double degrees = (longitude() - other.longitude() + 540) % 360 - 180;
    return degrees * METRES_PER_DEGREE * Math.cos(Math.toRadians(latitude()));
  }
}
