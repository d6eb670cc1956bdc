/**
 * The module's one line: a call from its dial to its end, and what else may be on the line. It
 * knows nothing of incidents or redials. Start with {@code Call}.
 */
@NullMarked
package ecall.ivs.line;

import org.jspecify.annotations.NullMarked;
