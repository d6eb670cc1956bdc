package ecall.msd;

import java.util.Optional;

/**
 * What {@link Msd#salvage} could read.
 *
 * @param msd the values; without additional data if there is a fault
 * @param fault why {@link Msd#decode} refuses the octets; empty if it takes them
 */
public record SalvagedMsd(Msd msd, Optional<MsdFormatException> fault) {}
