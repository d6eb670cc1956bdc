package ecall.msd;

import java.util.Objects;
import java.util.Optional;

/**
 * Euro NCAP's description of a crash: the additional data of relative OID 8.1.
 *
 * @param impact where the vehicle was hit
 * @param rollover whether it rolled over; empty if it cannot tell
 * @param rangeLimit the greatest change of speed that its sensors measure, 100 to 255 km/h
 * @param deltaVx the change of speed along the vehicle, -255 to 255 km/h
 * @param deltaVy the change of speed across the vehicle, -255 to 255 km/h
 */
public record EuroNcapIncident(
    Impact impact, Optional<Boolean> rollover, int rangeLimit, int deltaVx, int deltaVy) {
  private static final byte[] OID = {8, 1};

  /** Where a vehicle was hit. */
  public enum Impact {
    // In wire order.
    /** Not known, or a value from a later version. */
    UNKNOWN,
    /** Nowhere. */
    NONE,
    /** The front. */
    FRONT,
    /** The rear. */
    REAR,
    /** The driver's side. */
    DRIVER_SIDE,
    /** The side away from the driver. */
    OTHER_SIDE,
    /** Somewhere else. */
    OTHER
  }

  /**
   * Describes a crash.
   *
   * @param impact the place of impact
   * @param rollover the rollover, if known
   * @param rangeLimit the sensors' range
   * @param deltaVx the change along
   * @param deltaVy the change across
   * @throws IllegalArgumentException if a number is out of range
   */
  public EuroNcapIncident {
    Objects.requireNonNull(impact, "impact");
    Objects.requireNonNull(rollover, "rollover");
    Range.check("rangeLimit", rangeLimit, 100, 255);
    Range.check("deltaVx", deltaVx, -255, 255);
    Range.check("deltaVy", deltaVy, -255, 255);
  }

  /**
   * Decodes additional data, if it is of this kind.
   *
   * @param data any additional data
   * @return the incident, or empty if the OID is not 8.1
   * @throws MsdFormatException if the OID is 8.1 and the data is malformed; the bit offset counts
   *     from the start of the data
   */
  public static Optional<EuroNcapIncident> from(AdditionalData data) {
    if (!data.hasOid(OID)) {
      return Optional.empty();
    }
    BitReader in = data.reader();
    boolean extended = in.flag("incident extended");
    boolean hasRollover = in.flag("rollover present");
    Impact[] impacts = Impact.values();
    int index = in.enumerated("impact", 3, impacts.length);
    Impact impact = index == BitReader.LATER_VALUE ? Impact.UNKNOWN : impacts[index];
    Optional<Boolean> rollover = hasRollover ? Optional.of(in.flag("rollover")) : Optional.empty();
    boolean deltaVExtended = in.flag("deltaV extended");
    int rangeLimit = in.bounded("rangeLimit", 8, 100, 255);
    int deltaVx = in.bounded("deltaVx", 9, -255, 255);
    int deltaVy = in.bounded("deltaVy", 9, -255, 255);
    if (deltaVExtended) {
      in.skipAdditions("deltaV additions");
    }
    if (extended) {
      in.skipAdditions("incident additions");
    }
    return Optional.of(new EuroNcapIncident(impact, rollover, rangeLimit, deltaVx, deltaVy));
  }

  /** {@return this incident, encoded under OID 8.1} */
  @SuppressWarnings("EnumOrdinal") // The constants are in wire order.
  public AdditionalData toAdditionalData() {
    BitWriter out = new BitWriter(5); // 33 or 34 bits.
    out.flag(false); // No extension.
    out.flag(rollover.isPresent());
    out.put(4, impact.ordinal()); // With its extension bit.
    if (rollover.isPresent()) {
      out.flag(rollover.get());
    }
    out.flag(false); // No extension of delta-v.
    out.put(8, rangeLimit - 100);
    out.put(9, deltaVx + 255);
    out.put(9, deltaVy + 255);
    return new AdditionalData(OID, out.finish());
  }
}
