package ecall.msd;

/**
 * The way from one position to an earlier one, in units of 100 milliarcseconds (about 3 m).
 *
 * @param north the change in latitude, -512 to 511
 * @param east the change in longitude, -512 to 511
 */
public record Offset(int north, int east) {
  /** No movement. Version 3 also sends this where there is no earlier position. */
  public static final Offset ZERO = new Offset(0, 0);

  static final int UNIT_MAS = 100;
  static final int MIN = -512;
  private static final int MAX = 511;

  /**
   * Makes an offset from wire values.
   *
   * @param north units north
   * @param east units east
   * @throws IllegalArgumentException if either is out of range
   */
  public Offset {
    Range.check("lat", north, MIN, MAX);
    Range.check("lon", east, MIN, MAX);
  }

  /**
   * Measures the short way between two positions, across the 180th meridian if need be. Each part
   * is rounded to the nearest unit and clamped to the range, so this never fails.
   *
   * @param from the later position
   * @param to the earlier position
   * @return the offset that comes closest to {@code to} when added to {@code from}
   */
  public static Offset between(Position from, Position to) {
    return new Offset(
        toUnits(to.latitudeMas() - from.latitudeMas()),
        toUnits(Position.wrap(to.longitudeMas() - from.longitudeMas())));
  }

  private static int toUnits(int mas) {
    int units = (mas + Integer.signum(mas) * (UNIT_MAS / 2)) / UNIT_MAS;
    return Math.max(MIN, Math.min(MAX, units));
  }
}
