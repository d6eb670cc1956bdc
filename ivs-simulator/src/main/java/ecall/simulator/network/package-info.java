/**
 * What surrounds the module: the SIM, the countries and their networks. Start with {@link
 * ecall.simulator.network.Conditions}.
 */
@NullMarked
package ecall.simulator.network;

import org.jspecify.annotations.NullMarked;
