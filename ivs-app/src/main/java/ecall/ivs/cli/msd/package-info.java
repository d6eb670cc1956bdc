/** {@code ivs msd}: MSDs from and to text. Start with {@link ecall.ivs.cli.msd.MsdCommand}. */
@NullMarked
package ecall.ivs.cli.msd;

import org.jspecify.annotations.NullMarked;
