/**
 * The Unix socket through which commands reach the running unit: one line of text in, lines of JSON
 * out. Start with {@link ecall.ivs.control.ControlClient}.
 */
@NullMarked
package ecall.ivs.control;

import org.jspecify.annotations.NullMarked;
