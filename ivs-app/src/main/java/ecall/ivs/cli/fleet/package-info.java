/** {@code ivs fleet}. Start with {@link ecall.ivs.cli.fleet.WatchCommand}. */
@NullMarked
package ecall.ivs.cli.fleet;

import org.jspecify.annotations.NullMarked;
