/**
 * The page that works the bench, and its server. Start with {@link
 * ecall.simulator.console.Console}.
 */
@NullMarked
package ecall.simulator.console;

import org.jspecify.annotations.NullMarked;
