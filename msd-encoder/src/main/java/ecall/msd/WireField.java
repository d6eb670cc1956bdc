package ecall.msd;

/**
 * One run of bits in an encoded MSD, as {@link Msd#explain} reports it. Names and values are for
 * people to read.
 *
 * @param name the field, or the length, presence or extension bits that belong to it
 * @param bitOffset where it starts, counted from 0
 * @param bits its bits, as the characters 0 and 1
 * @param value what they decode to; empty for padding and for the propulsion flags
 */
public record WireField(String name, int bitOffset, String bits, String value) {}
