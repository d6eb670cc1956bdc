/** The {@code ivs bus} commands. Start with {@link ecall.ivs.cli.bus.BusCommand}. */
@NullMarked
package ecall.ivs.cli.bus;

import org.jspecify.annotations.NullMarked;
