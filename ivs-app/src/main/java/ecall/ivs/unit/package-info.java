/**
 * The running unit: the threads, clocks and ports around the state machines. Start with {@link
 * ecall.ivs.unit.Unit}, which wires them together.
 */
@NullMarked
package ecall.ivs.unit;

import org.jspecify.annotations.NullMarked;
