/**
 * An MSD as text: {@link ecall.ivs.cli.msdtext.MsdJson} for programs, both ways, and {@link
 * ecall.ivs.cli.msdtext.MsdText} for people.
 */
@NullMarked
package ecall.ivs.cli.msdtext;

import org.jspecify.annotations.NullMarked;
