package ecall.ivs.line;

import java.util.Set;

/**
 * What a module's profile can do.
 *
 * @param usable false if the profile has a mistake, so that only emergency calls may be dialled
 * @param ecalls the types that it can dial with an MSD; none for a module without eCall
 * @param ecallsWithoutMsd the types that it can dial without one
 * @param testToNumber whether it can place a test eCall to a number of one's own
 * @param holdsMsd whether an MSD is loaded by a command of its own, which starts no call
 * @param updatesInAdvance whether the PSAP pulls the MSD that is held, and leaves no time to make
 *     one
 * @param reportsTransfers whether it tells how each transfer of an MSD went
 */
public record Capabilities(
    boolean usable,
    Set<CallType> ecalls,
    Set<CallType> ecallsWithoutMsd,
    boolean testToNumber,
    boolean holdsMsd,
    boolean updatesInAdvance,
    boolean reportsTransfers) {}
