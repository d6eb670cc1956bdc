/** The receiving end of the fleet link. Start with {@link ecall.ivs.cli.backend.Backend}. */
@NullMarked
package ecall.ivs.cli.backend;

import org.jspecify.annotations.NullMarked;
