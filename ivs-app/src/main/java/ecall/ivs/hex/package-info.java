/** Octets from hex, however it was written down. Start with {@link ecall.ivs.hex.PastedHex}. */
@NullMarked
package ecall.ivs.hex;

import org.jspecify.annotations.NullMarked;
