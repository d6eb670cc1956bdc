/**
 * A light SLF4J binding that never makes its caller wait. Start with {@link
 * ecall.ivs.log.LogWriter}.
 */
@NullMarked
package ecall.ivs.log;

import org.jspecify.annotations.NullMarked;
