/** The receiving end of the fleet link. Start with {@link ecall.ivs.fleet.backend.Backend}. */
@NullMarked
package ecall.ivs.fleet.backend;

import org.jspecify.annotations.NullMarked;
