/** The commands that set a unit up: {@code init}, then {@code check}, then {@code doctor}. */
@NullMarked
package ecall.ivs.cli.setup;

import org.jspecify.annotations.NullMarked;
