package ecall.msd;

import java.time.Instant;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A Minimum Set of Data: what a vehicle tells the emergency services about itself (EN 15722).
 *
 * <p>Make one with {@link #builder()} or {@link #decode}. What a vehicle may not know is an empty
 * {@code Optional}; the wire values, with their codes for "unknown", have accessors beside those.
 *
 * <p>A built MSD can always be encoded. A decoded one may hold what no encoder should send, such as
 * a direction of 400 degrees: a PSAP should not lose the position over that. Such a value reads as
 * unknown, its wire value is kept, and {@link #encode()} refuses it.
 */
public final class Msd {
  /** The greatest size of an encoded MSD. */
  public static final int MAX_OCTETS = 140;

  /** The wire value of an unknown latitude or longitude. */
  public static final int UNKNOWN_MAS = Integer.MAX_VALUE;

  /** The wire value of an unknown direction or number of occupants. */
  public static final int UNKNOWN_OCTET = 255;

  static final int ABSENT = -1;

  final int version;
  final int messageId;
  final boolean automatic;
  final boolean testCall;
  final boolean positionTrusted;
  final VehicleType vehicleType;
  final Vin vin;
  final int propulsion;
  final long timestamp;
  final int latitudeMas;
  final int longitudeMas;
  final int direction;
  final @Nullable Offset recentN1;
  final @Nullable Offset recentN2;
  final int occupants;
  final @Nullable AdditionalData additionalData;

  Msd(MsdBuilder from) {
    if (from.vin == null || from.vehicleType == null) {
      throw new IllegalArgumentException(
          (from.vin == null ? "vin" : "vehicleType") + ": is missing");
    }
    version = from.version;
    messageId = from.messageId;
    automatic = from.automatic;
    testCall = from.testCall;
    positionTrusted = from.positionTrusted;
    vehicleType = from.vehicleType;
    vin = from.vin;
    propulsion = from.propulsion;
    timestamp = from.timestamp;
    latitudeMas = from.latitudeMas;
    longitudeMas = from.longitudeMas;
    direction = from.direction;
    recentN1 = version == 3 && from.recentN1 == null ? Offset.ZERO : from.recentN1;
    recentN2 = version == 3 && from.recentN2 == null ? Offset.ZERO : from.recentN2;
    occupants = from.occupants;
    additionalData = from.additionalData;
  }

  /** {@return a builder for a first, manual MSD of version 3, in which all else is unknown} */
  public static MsdBuilder builder() {
    return new MsdBuilder();
  }

  /** {@return a builder that starts with this MSD's values} */
  public MsdBuilder toBuilder() {
    return new MsdBuilder(this);
  }

  /**
   * Decodes version 1, 2 or 3. Zero octets after the end, and whatever a later edition adds through
   * ASN.1's extension markers, are skipped.
   *
   * @param octets the MSD, from its version octet on
   * @return its values
   * @throws MsdFormatException if the octets are not an MSD
   */
  public static Msd decode(byte[] octets) {
    return MsdReader.read(octets, null);
  }

  /**
   * Decodes as {@link #decode} does, but gets past a fault that lies after the number of occupants,
   * such as broken additional data. The MSD then has no additional data. It has no checksum, so an
   * encoder that made one mistake may have made others that do not show.
   *
   * @param octets the MSD, from its version octet on
   * @return its values, and the fault if there is one
   * @throws MsdFormatException if the fault lies earlier
   */
  public static SalvagedMsd salvage(byte[] octets) {
    try {
      return new SalvagedMsd(decode(octets), Optional.empty());
    } catch (MsdFormatException fault) {
      return new SalvagedMsd(MsdReader.readWithoutAdditions(octets), Optional.of(fault));
    }
  }

  /**
   * Decodes as {@link #decode} does, and reports each run of bits as it is read. With bad bits, the
   * listener has heard of everything before the fault.
   *
   * @param octets the MSD, from its version octet on
   * @param listener gets the fields in wire order
   * @return the MSD's values
   * @throws MsdFormatException if the octets are not an MSD
   */
  public static Msd explain(byte[] octets, Consumer<WireField> listener) {
    return MsdReader.read(octets, Objects.requireNonNull(listener));
  }

  /**
   * Encodes in canonical unaligned PER, without padding.
   *
   * @return at most {@value #MAX_OCTETS} octets
   * @throws IllegalArgumentException only for a decoded MSD, if it holds what {@link
   *     MsdBuilder#build()} refuses
   */
  public byte[] encode() {
    SendingRules.check(this);
    return MsdWriter.write(this);
  }

  /** {@return 1, 2 or 3, for the editions of 2011, 2015 and 2020} */
  public int version() {
    return version;
  }

  /** {@return 1 in an incident's first MSD, and one more in each that is sent on request} */
  public int messageId() {
    return messageId;
  }

  /** {@return whether the vehicle triggered the call, and not a person} */
  public boolean automatic() {
    return automatic;
  }

  /** {@return whether this is a test, and not an emergency} */
  public boolean testCall() {
    return testCall;
  }

  /** {@return whether the vehicle claims to be within 150 m of its position, 95% sure} */
  public boolean positionTrusted() {
    return positionTrusted;
  }

  /** {@return the vehicle's category} */
  public VehicleType vehicleType() {
    return vehicleType;
  }

  /** {@return the vehicle identification number} */
  public Vin vin() {
    return vin;
  }

  /** {@return the energy stores on board, in wire order; empty if they are unknown} */
  public Set<Propulsion> propulsion() {
    Set<Propulsion> kinds = EnumSet.noneOf(Propulsion.class);
    for (Propulsion kind : Propulsion.values()) {
      if ((propulsion & kind.flag()) != 0) {
        kinds.add(kind);
      }
    }
    return Collections.unmodifiableSet(kinds);
  }

  /** {@return when the call was triggered, if known} */
  public Optional<Instant> time() {
    return timestamp == 0 ? Optional.empty() : Optional.of(Instant.ofEpochSecond(timestamp));
  }

  /** {@return the wire value of {@link #time()}: seconds since 1970 UTC, or 0} */
  public long timestamp() {
    return timestamp;
  }

  /** {@return where the vehicle is, if known} */
  public Optional<Position> position() {
    return Position.isOnGlobe(latitudeMas, longitudeMas)
        ? Optional.of(new Position(latitudeMas, longitudeMas))
        : Optional.empty();
  }

  /** {@return the wire value of the latitude: milliarcseconds, or {@link #UNKNOWN_MAS}} */
  public int latitudeMas() {
    return latitudeMas;
  }

  /** {@return the wire value of the longitude: milliarcseconds, or {@link #UNKNOWN_MAS}} */
  public int longitudeMas() {
    return longitudeMas;
  }

  /** {@return the direction of travel, if known} */
  public Optional<Direction> direction() {
    return direction < Direction.STEPS_PER_TURN
        ? Optional.of(new Direction(direction))
        : Optional.empty();
  }

  /** {@return the wire value of {@link #direction()}: two-degree steps, or 255} */
  public int directionOctet() {
    return direction;
  }

  /** {@return the way from the position to an earlier one; version 3 always has it} */
  public Optional<Offset> recentN1() {
    return Optional.ofNullable(recentN1);
  }

  /** {@return the way from N1 to a still earlier position; version 3 always has it} */
  public Optional<Offset> recentN2() {
    return Optional.ofNullable(recentN2);
  }

  /**
   * Follows the offsets. In version 3, a position that repeats the one before it means either that
   * the vehicle stood still, or that it had no earlier position.
   *
   * @return up to two earlier positions, the newest first; none if the position is unknown
   */
  public List<Position> recentPositions() {
    Optional<Position> position = position();
    if (position.isEmpty() || recentN1 == null) {
      return List.of();
    }
    Position n1 = position.get().plus(recentN1);
    return recentN2 == null ? List.of(n1) : List.of(n1, n1.plus(recentN2));
  }

  /** {@return the number of people on board, if known} */
  public OptionalInt occupants() {
    return occupants == UNKNOWN_OCTET ? OptionalInt.empty() : occupantsOctet();
  }

  /** {@return the wire value of {@link #occupants()}, which may be 255; empty if left out} */
  public OptionalInt occupantsOctet() {
    return occupants == ABSENT ? OptionalInt.empty() : OptionalInt.of(occupants);
  }

  /** {@return the additional data, if there is any} */
  public Optional<AdditionalData> additionalData() {
    return Optional.ofNullable(additionalData);
  }

  private List<Object> values() {
    return Arrays.asList(
        version,
        messageId,
        automatic,
        testCall,
        positionTrusted,
        vehicleType,
        vin,
        propulsion(),
        timestamp,
        latitudeMas,
        longitudeMas,
        direction,
        recentN1(),
        recentN2(),
        occupantsOctet(),
        additionalData());
  }

  /** Two MSDs are equal if all their wire values are. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Msd that && values().equals(that.values());
  }

  @Override
  public int hashCode() {
    return values().hashCode();
  }

  /** {@return the wire values in order, which include personal data: the VIN and the position} */
  @Override
  public String toString() {
    return "Msd" + values();
  }
}
