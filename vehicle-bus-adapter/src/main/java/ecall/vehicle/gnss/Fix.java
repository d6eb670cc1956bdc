package ecall.vehicle.gnss;

import java.util.OptionalDouble;
import java.util.OptionalInt;

/**
 * What a receiver said about one moment at which it had a position.
 *
 * @param latitude degrees north
 * @param longitude degrees east
 * @param epochDay the UTC date in days since 1970, as the receiver gave it
 * @param timeOfDayMs the UTC time; beyond the day's end in a leap second
 * @param courseDegrees clockwise from true north; noise at a standstill
 * @param hdop the horizontal dilution of precision
 * @param accuracyMetres the radius that holds the true position about 95% of the time
 * @param altitudeMetres above mean sea level
 */
public record Fix(
    double latitude,
    double longitude,
    Quality quality,
    OptionalInt epochDay,
    OptionalInt timeOfDayMs,
    OptionalDouble speedMetresPerSecond,
    OptionalDouble courseDegrees,
    OptionalDouble hdop,
    OptionalDouble accuracyMetres,
    OptionalDouble altitudeMetres,
    OptionalInt satellites) {

  /** How the receiver came by the position. */
  public enum Quality {
    /** From satellites. */
    MEASURED,
    /**
     * By dead reckoning, from no satellite, or called void by another sentence of the same moment.
     */
    ESTIMATED,
    /** Typed in, or from the receiver's demonstration mode. */
    ARTIFICIAL
  }
}
