package ecall.vehicle.gnss;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;

/**
 * What is known of the vehicle's place at one moment.
 *
 * @param position the last fix, however old
 * @param trusted whether the vehicle is taken to be within 150 m of it
 * @param earlier up to two locations of the 15 s before that fix, the later one first
 * @param headingDegrees the last course while moving, clockwise from true north, below 360
 * @param fixAgeMs the time since that fix
 * @param utcMs the moment in milliseconds since 1970, by the last fix that came with a date
 * @param confirmedUtcMs the same, by the last date that held for three fixes in a row, each of
 *     which agreed with the running time since the one before
 * @param drivingMs how long the fixes have shown 3 m/s or more without a break; 0 if they do not
 */
public record GnssSnapshot(
    Optional<Location> position,
    boolean trusted,
    List<Location> earlier,
    OptionalDouble headingDegrees,
    OptionalLong fixAgeMs,
    OptionalLong utcMs,
    OptionalLong confirmedUtcMs,
    long drivingMs) {

  /** Before the first fix, or without a receiver. */
  public static final GnssSnapshot NONE =
      new GnssSnapshot(
          Optional.empty(),
          false,
          List.of(),
          OptionalDouble.empty(),
          OptionalLong.empty(),
          OptionalLong.empty());

  /** Copies the list. */
  public GnssSnapshot {
    earlier = List.copyOf(earlier);
  }

  /** A snapshot without a confirmed date, of a vehicle that is not known to be driving. */
  public GnssSnapshot(
      Optional<Location> position,
      boolean trusted,
      List<Location> earlier,
      OptionalDouble headingDegrees,
      OptionalLong fixAgeMs,
      OptionalLong utcMs) {
    this(position, trusted, earlier, headingDegrees, fixAgeMs, utcMs, OptionalLong.empty(), 0);
  }
}
