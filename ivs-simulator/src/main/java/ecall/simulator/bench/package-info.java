/** Wires the simulated devices to the real unit. Start with {@link ecall.simulator.bench.Bench}. */
@NullMarked
package ecall.simulator.bench;

import org.jspecify.annotations.NullMarked;
