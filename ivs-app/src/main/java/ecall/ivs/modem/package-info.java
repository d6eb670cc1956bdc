/** The cellular module: its life, its calls and its network. Start with {@code Modem}. */
@NullMarked
package ecall.ivs.modem;

import org.jspecify.annotations.NullMarked;
