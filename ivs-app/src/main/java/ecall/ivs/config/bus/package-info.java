/**
 * Reads {@code [bus]} and {@code [button]} into the rules of a vehicle. Start with {@link
 * ecall.ivs.config.bus.BusSection}. A rule is used whole or not at all.
 */
@NullMarked
package ecall.ivs.config.bus;

import org.jspecify.annotations.NullMarked;
