/**
 * The simulated cellular module, without I/O or clocks. Start with {@link
 * ecall.simulator.module.CellularModule}.
 */
@NullMarked
package ecall.simulator.module;

import org.jspecify.annotations.NullMarked;
