/**
 * Decides who gets the line. It turns events into the verbs of {@code incident} and {@code line},
 * and has no thread, clock or port. Start with {@code Controller}, then {@code Switchboard}.
 */
@NullMarked
package ecall.ivs.call;

import org.jspecify.annotations.NullMarked;
