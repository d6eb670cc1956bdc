/**
 * The module's side of V.250: command lines in, result codes out. Start with {@link
 * ecall.simulator.at.Interpreter}.
 */
@NullMarked
package ecall.simulator.at;

import org.jspecify.annotations.NullMarked;
