package ecall.simulator.car;

/** The car's own drive: a made-up winding loop of about 2 km, in the middle of Germany. */
final class Drive implements Route {
  private static final double CENTRE_LATITUDE = 51.1634;
  private static final double CENTRE_LONGITUDE = 10.4477;
  private static final double CRUISE_METRES_PER_SECOND = 20;
  private static final double ACCELERATION = 4;
  private static final double BRAKING = 9;
  private static final double STEP_RADIANS = 1e-4;

  private double angle = 5.2;
  private double metresPerSecond = CRUISE_METRES_PER_SECOND;

  @Override
  public void advance(double seconds, boolean driving) {
    double changed = metresPerSecond + seconds * (driving ? ACCELERATION : -BRAKING);
    metresPerSecond = Math.max(0, Math.min(CRUISE_METRES_PER_SECOND, changed));
    double metresPerStep = Math.hypot(northStep(), eastStep());
    angle += metresPerSecond * seconds / metresPerStep * STEP_RADIANS;
  }

  @Override
  public boolean hasFix() {
    return true;
  }

  @Override
  public Place place() {
    double latitude = CENTRE_LATITUDE + north(angle) / Place.METRES_PER_DEGREE;
    double metresPerDegreeEast = Place.METRES_PER_DEGREE * Math.cos(Math.toRadians(latitude));
    double heading = (Math.toDegrees(Math.atan2(eastStep(), northStep())) + 360) % 360;
    return new Place(
        latitude, CENTRE_LONGITUDE + east(angle) / metresPerDegreeEast, heading, metresPerSecond);
  }

  private double northStep() {
    return north(angle + STEP_RADIANS) - north(angle);
  }

  private double eastStep() {
    return east(angle + STEP_RADIANS) - east(angle);
  }

  private static double north(double angle) {
    return radius(angle) * Math.cos(angle);
  }

  private static double east(double angle) {
    return radius(angle) * Math.sin(angle);
  }

  private static double radius(double angle) {
    return 280 + 40 * Math.sin(5 * angle);
  }
}
