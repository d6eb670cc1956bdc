/**
 * An MSD as text: {@link ecall.ivs.msdtext.MsdJson} for programs, both ways, and {@link
 * ecall.ivs.msdtext.MsdText} for people.
 */
@NullMarked
package ecall.ivs.msdtext;

import org.jspecify.annotations.NullMarked;
