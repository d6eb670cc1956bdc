/** Octets from hex, however it was written down. Start with {@link ecall.ivs.cli.hex.PastedHex}. */
@NullMarked
package ecall.ivs.cli.hex;

import org.jspecify.annotations.NullMarked;
