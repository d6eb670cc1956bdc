package ecall.msd;

/**
 * A place on the WGS 84 ellipsoid, in milliarcseconds (mas). One is about 3 cm of latitude.
 *
 * @param latitudeMas north of the equator, -324,000,000 to 324,000,000
 * @param longitudeMas east of Greenwich, -648,000,000 to 648,000,000
 */
public record Position(int latitudeMas, int longitudeMas) {
  private static final int MAS_PER_DEGREE = 3_600_000;
  private static final int POLE = 90 * MAS_PER_DEGREE;
  private static final int HALF_TURN = 180 * MAS_PER_DEGREE;

  /**
   * Makes a position from wire values.
   *
   * @param latitudeMas the latitude
   * @param longitudeMas the longitude
   * @throws IllegalArgumentException if it is not on the globe
   */
  public Position {
    check(latitudeMas, longitudeMas);
  }

  /**
   * Rounds degrees to the nearest milliarcsecond, a half away from zero.
   *
   * @param latitude degrees north, -90 to 90
   * @param longitude degrees east, -180 to 180
   * @return the position
   * @throws IllegalArgumentException if it is not on the globe
   */
  public static Position ofDegrees(double latitude, double longitude) {
    return new Position(toMas("latitude", latitude, 90), toMas("longitude", longitude, 180));
  }

  /** {@return the latitude in degrees, north positive} */
  public double latitude() {
    return (double) latitudeMas / MAS_PER_DEGREE;
  }

  /** {@return the longitude in degrees, east positive} */
  public double longitude() {
    return (double) longitudeMas / MAS_PER_DEGREE;
  }

  /**
   * Moves by an offset. The longitude wraps at the 180th meridian; the latitude stops at a pole.
   *
   * @param offset how far to move
   * @return the place that the offset leads to
   */
  public Position plus(Offset offset) {
    int north = latitudeMas + offset.north() * Offset.UNIT_MAS;
    int east = longitudeMas + offset.east() * Offset.UNIT_MAS;
    return new Position(Math.max(-POLE, Math.min(POLE, north)), wrap(east));
  }

  /** Brings a sum or difference of two longitudes back within half a turn. */
  static int wrap(int mas) {
    if (mas > HALF_TURN) {
      return mas - 2 * HALF_TURN;
    }
    return mas < -HALF_TURN ? mas + 2 * HALF_TURN : mas;
  }

  static void check(int latitudeMas, int longitudeMas) {
    Range.check("latitudeMas", latitudeMas, -POLE, POLE);
    Range.check("longitudeMas", longitudeMas, -HALF_TURN, HALF_TURN);
  }

  static boolean isOnGlobe(int latitudeMas, int longitudeMas) {
    return Math.abs((long) latitudeMas) <= POLE && Math.abs((long) longitudeMas) <= HALF_TURN;
  }

  private static int toMas(String field, double degrees, int limit) {
    if (Double.isNaN(degrees) || Math.abs(degrees) > limit) {
      throw new IllegalArgumentException(Range.outside(field, degrees, -limit, limit));
    }
    int mas = (int) Math.round(Math.abs(degrees) * MAS_PER_DEGREE);
    return degrees < 0 ? -mas : mas;
  }
}
