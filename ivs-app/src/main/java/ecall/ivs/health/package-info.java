/**
 * The self-test: what is broken, and how that is shown. Start with {@link ecall.ivs.health.Fault}.
 */
@NullMarked
package ecall.ivs.health;

import org.jspecify.annotations.NullMarked;
