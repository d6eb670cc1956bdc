/** The simulated answering point. Start with {@link ecall.simulator.psap.Psap}. */
@NullMarked
package ecall.simulator.psap;

import org.jspecify.annotations.NullMarked;
