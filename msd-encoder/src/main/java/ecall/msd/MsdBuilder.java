package ecall.msd;

import java.time.Instant;
import java.util.Arrays;
import java.util.Collection;
import org.jspecify.annotations.Nullable;

/**
 * Collects the values of an {@link Msd}. Only the VIN and the vehicle type are required. Where a
 * method takes {@code null}, that means unknown or absent.
 */
public final class MsdBuilder {
  int version = 3;
  int messageId = 1;
  boolean automatic;
  boolean testCall;
  boolean positionTrusted;
  @Nullable VehicleType vehicleType;
  @Nullable Vin vin;
  int propulsion;
  long timestamp;
  int latitudeMas = Msd.UNKNOWN_MAS;
  int longitudeMas = Msd.UNKNOWN_MAS;
  int direction = Msd.UNKNOWN_OCTET;
  @Nullable Offset recentN1;
  @Nullable Offset recentN2;
  int occupants = Msd.ABSENT;
  @Nullable AdditionalData additionalData;

  MsdBuilder() {}

  MsdBuilder(Msd from) {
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
    recentN1 = from.recentN1;
    recentN2 = from.recentN2;
    occupants = from.occupants;
    additionalData = from.additionalData;
  }

  /**
   * Sets the version.
   *
   * @param version 3, the default, or 2
   * @return this builder
   */
  public MsdBuilder version(int version) {
    this.version = version;
    return this;
  }

  /**
   * Sets the message's number within its incident.
   *
   * @param messageId 0 to 255; the default is 1, as in a first MSD
   * @return this builder
   * @throws IllegalArgumentException if it is out of range
   */
  public MsdBuilder messageId(int messageId) {
    Range.check("messageId", messageId, 0, 255);
    this.messageId = messageId;
    return this;
  }

  /**
   * Sets who triggered the call.
   *
   * @param automatic true for the vehicle; false, the default, for a person
   * @return this builder
   */
  public MsdBuilder automatic(boolean automatic) {
    this.automatic = automatic;
    return this;
  }

  /**
   * Marks a test.
   *
   * @param testCall true for a test; false, the default, for an emergency
   * @return this builder
   */
  public MsdBuilder testCall(boolean testCall) {
    this.testCall = testCall;
    return this;
  }

  /**
   * Sets the vehicle's category.
   *
   * @param vehicleType a category that the version has
   * @return this builder
   */
  public MsdBuilder vehicleType(VehicleType vehicleType) {
    this.vehicleType = vehicleType;
    return this;
  }

  /**
   * Sets the vehicle identification number.
   *
   * @param vin the VIN
   * @return this builder
   */
  public MsdBuilder vin(Vin vin) {
    this.vin = vin;
    return this;
  }

  /**
   * Sets the energy stores on board.
   *
   * @param kinds all of them; none if they are unknown
   * @return this builder
   */
  public MsdBuilder propulsion(Collection<Propulsion> kinds) {
    propulsion = 0;
    for (Propulsion kind : kinds) {
      propulsion |= kind.flag();
    }
    return this;
  }

  /**
   * Sets the energy stores on board.
   *
   * @param kinds all of them; none if they are unknown
   * @return this builder
   */
  public MsdBuilder propulsion(Propulsion... kinds) {
    return propulsion(Arrays.asList(kinds));
  }

  /**
   * Sets when the call was triggered. The fraction of the second is dropped.
   *
   * @param time from 1970 to February 2106, or null
   * @return this builder
   * @throws IllegalArgumentException if it is out of range
   */
  public MsdBuilder time(@Nullable Instant time) {
    return timestamp(time == null ? 0 : time.getEpochSecond());
  }

  /**
   * Sets the time by its wire value.
   *
   * @param timestamp seconds since 1970 UTC, up to 4,294,967,295; 0 is unknown
   * @return this builder
   * @throws IllegalArgumentException if it is out of range
   */
  public MsdBuilder timestamp(long timestamp) {
    Range.check("timestamp", timestamp, 0, 0xFFFF_FFFFL);
    this.timestamp = timestamp;
    return this;
  }

  /**
   * Sets where the vehicle is.
   *
   * @param position the position, or null
   * @param trusted whether it is within 150 m with 95% confidence; an unknown position never is
   * @return this builder
   */
  public MsdBuilder position(@Nullable Position position, boolean trusted) {
    latitudeMas = position == null ? Msd.UNKNOWN_MAS : position.latitudeMas();
    longitudeMas = position == null ? Msd.UNKNOWN_MAS : position.longitudeMas();
    positionTrusted = trusted && position != null;
    return this;
  }

  /**
   * Sets the direction of travel.
   *
   * @param direction the direction, or null
   * @return this builder
   */
  public MsdBuilder direction(@Nullable Direction direction) {
    this.direction = direction == null ? Msd.UNKNOWN_OCTET : direction.steps();
    return this;
  }

  /**
   * Sets both offsets from earlier positions, so call it after {@link #position}. N2 is measured
   * from N1 as the receiver will see it, so that rounding does not add up. Without a position there
   * are no offsets, and without N1 there is no N2.
   *
   * @param n1 a position from the last 15 seconds, or null
   * @param n2 a still earlier one, or null
   * @return this builder
   */
  public MsdBuilder recentPositions(@Nullable Position n1, @Nullable Position n2) {
    recentN1 = null;
    recentN2 = null;
    if (n1 != null && Position.isOnGlobe(latitudeMas, longitudeMas)) {
      Position current = new Position(latitudeMas, longitudeMas);
      recentN1 = Offset.between(current, n1);
      recentN2 = n2 == null ? null : Offset.between(current.plus(recentN1), n2);
    }
    return this;
  }

  /**
   * Sets the way from the position to an earlier one.
   *
   * @param offset the offset, or null, for which version 3 sends zeros
   * @return this builder
   */
  public MsdBuilder recentN1(@Nullable Offset offset) {
    recentN1 = offset;
    return this;
  }

  /**
   * Sets the way from N1 to a still earlier position.
   *
   * @param offset the offset, or null, for which version 3 sends zeros
   * @return this builder
   */
  public MsdBuilder recentN2(@Nullable Offset offset) {
    recentN2 = offset;
    return this;
  }

  /**
   * Sets the number of people on board.
   *
   * @param count 0 to 254, or 255 to send the field as unknown
   * @return this builder
   * @throws IllegalArgumentException if it is out of range
   */
  public MsdBuilder occupants(int count) {
    Range.check("occupants", count, 0, 255);
    occupants = count;
    return this;
  }

  /**
   * Leaves out the number of people on board, which is the default.
   *
   * @return this builder
   */
  public MsdBuilder unknownOccupants() {
    occupants = Msd.ABSENT;
    return this;
  }

  /**
   * Sets the additional data.
   *
   * @param additionalData the data, or null
   * @return this builder
   */
  public MsdBuilder additionalData(@Nullable AdditionalData additionalData) {
    this.additionalData = additionalData;
    return this;
  }

  /**
   * Checks the values against each other. The builder can be used again afterwards.
   *
   * @return an MSD that can be encoded
   * @throws IllegalArgumentException naming the field, if the VIN or type is missing, the version
   *     is not 2 or 3 or lacks the type, the MSD would exceed 140 octets, or a value that came from
   *     a decoded MSD is out of range
   */
  public Msd build() {
    Msd msd = new Msd(this);
    SendingRules.check(msd);
    return msd;
  }
}
