package ecall.ivs.health;

/**
 * A fault that the unit has now.
 *
 * @param cause for people; it holds nothing personal or secret
 * @param minor whether it cannot cost a call or its MSD. The lamp does not show a minor fault
 */
public record ActiveFault(Fault fault, String cause, boolean minor) {}
