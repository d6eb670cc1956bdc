/** {@code ivs numbers} and {@code ivs warnings}. Start with the classes of those names. */
@NullMarked
package ecall.ivs.cli.numbers;

import org.jspecify.annotations.NullMarked;
