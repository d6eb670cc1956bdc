package ecall.msd;

/**
 * The direction of travel, clockwise from north.
 *
 * @param steps the wire value: steps of two degrees, 0 to 179
 */
public record Direction(int steps) {
  static final int STEPS_PER_TURN = 180;

  /**
   * Makes a direction from its wire value.
   *
   * @param steps the wire value
   * @throws IllegalArgumentException if it is out of range
   */
  public Direction {
    Range.check("direction", steps, 0, STEPS_PER_TURN - 1);
  }

  /**
   * Rounds to the nearest step, so that 359.5 degrees is north.
   *
   * @param degrees any finite angle; whole turns are dropped
   * @return the direction
   * @throws IllegalArgumentException if the angle is not finite
   */
  public static Direction ofDegrees(double degrees) {
    if (!Double.isFinite(degrees)) {
      throw new IllegalArgumentException("direction: " + degrees + " is not an angle");
    }
    return new Direction(Math.floorMod(Math.round(degrees % 360 / 2), STEPS_PER_TURN));
  }

  /** {@return the direction in degrees, an even number from 0 to 358} */
  public int degrees() {
    return 2 * steps;
  }
}
