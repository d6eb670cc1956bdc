/**
 * Whether a call is owed, and when. It knows nothing of modules. Start with {@code Rules}, which
 * says what follows each outcome, and then read {@code Incidents}.
 */
@NullMarked
package ecall.ivs.incident;

import org.jspecify.annotations.NullMarked;
