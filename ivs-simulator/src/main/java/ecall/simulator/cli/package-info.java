/** {@code ivs demo} and {@code ivs simulate}. */
@NullMarked
package ecall.simulator.cli;

import org.jspecify.annotations.NullMarked;
