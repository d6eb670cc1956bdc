/**
 * Serial ports for simulated devices, on Linux pseudo-terminals. Start with {@link
 * ecall.simulator.pty.Port}.
 */
@NullMarked
package ecall.simulator.pty;

import org.jspecify.annotations.NullMarked;
