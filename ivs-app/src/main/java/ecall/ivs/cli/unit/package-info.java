/** The commands that run the unit, or speak to it about calls. */
@NullMarked
package ecall.ivs.cli.unit;

import org.jspecify.annotations.NullMarked;
