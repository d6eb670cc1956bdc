/**
 * The {@code ivs bus} commands. They lead from a DBC file and a recording to rules that are proven.
 * Start with {@link ecall.ivs.cli.bus.BusCommand}, which lists them.
 */
@NullMarked
package ecall.ivs.cli.bus;

import org.jspecify.annotations.NullMarked;
