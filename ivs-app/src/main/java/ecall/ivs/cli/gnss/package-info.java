/** {@code ivs gnss}: tools for a receiver's output. */
@NullMarked
package ecall.ivs.cli.gnss;

import org.jspecify.annotations.NullMarked;
