/**
 * The life of a call, as a state machine without I/O, threads or clocks. Start with {@code
 * Controller}.
 */
@NullMarked
package ecall.ivs.call;

import org.jspecify.annotations.NullMarked;
