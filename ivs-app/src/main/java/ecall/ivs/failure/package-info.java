/** Why a command or a request to the running unit failed, with the exit status to give. */
@NullMarked
package ecall.ivs.failure;

import org.jspecify.annotations.NullMarked;
