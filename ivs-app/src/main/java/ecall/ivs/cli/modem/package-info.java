/** The commands under {@code ivs modem}. */
@NullMarked
package ecall.ivs.cli.modem;

import org.jspecify.annotations.NullMarked;
