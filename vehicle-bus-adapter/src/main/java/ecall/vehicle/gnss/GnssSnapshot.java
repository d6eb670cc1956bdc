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
 * @param utcMs the moment in milliseconds since 1970, once a fix has come with a date
 */
public record GnssSnapshot(
    Optional<Location> position,
    boolean trusted,
    List<Location> earlier,
    OptionalDouble headingDegrees,
    OptionalLong fixAgeMs,
    OptionalLong utcMs) {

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
}
