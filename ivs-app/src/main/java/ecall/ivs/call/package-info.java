/**
 * The life of a call, as a state machine without I/O, threads or clocks. Start with {@link
 * ecall.ivs.call.Controller}, then {@code Switchboard} and {@code Call}.
 */
@NullMarked
package ecall.ivs.call;

import org.jspecify.annotations.NullMarked;
