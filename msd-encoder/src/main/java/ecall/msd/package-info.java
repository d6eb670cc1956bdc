/**
 * The Minimum Set of Data (MSD) that a vehicle sends with an eCall, and its unaligned PER encoding.
 * Start with {@link ecall.msd.Msd}, which encodes and decodes, and {@link ecall.msd.MsdBuilder}.
 *
 * <p>Everything but the builder is immutable and safe to share between threads. A value that is out
 * of range is refused with an {@link IllegalArgumentException} that names the field, and bad bits
 * with an {@link ecall.msd.MsdFormatException}. No message holds a VIN or a valid position.
 */
@NullMarked
package ecall.msd;

import org.jspecify.annotations.NullMarked;
