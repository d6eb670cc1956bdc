package ecall.ivs.call;

import ecall.msd.Propulsion;
import ecall.msd.VehicleType;
import ecall.msd.Vin;
import java.util.Set;

/**
 * What every MSD of this vehicle says, and in which form.
 *
 * @param vin the configured VIN; one from the bus comes first
 * @param type one that {@code msdVersion} has
 * @param propulsion empty if unknown
 * @param msdVersion 2 or 3
 */
public record VehicleIdentity(
    Vin vin,
    VehicleType type,
    Set<Propulsion> propulsion,
    int msdVersion,
    AdditionalDataKind additionalData) {

  /** What the MSD says about the impact. */
  public enum AdditionalDataKind {
    NONE,
    EURO_NCAP,
    ERA_GLONASS
  }

  public VehicleIdentity {
    propulsion = Set.copyOf(propulsion);
  }
}
