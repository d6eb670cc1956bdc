/**
 * Turns an integrator's rules round: from what happens in the car to frames that tell of it. Start
 * with {@link ecall.simulator.rules.RuleWiring}.
 */
@NullMarked
package ecall.simulator.rules;

import org.jspecify.annotations.NullMarked;
