/**
 * The fleet side: an MQTT broker on loopback, and a backend. Start with {@link
 * ecall.simulator.broker.Fleet}.
 */
@NullMarked
package ecall.simulator.broker;

import org.jspecify.annotations.NullMarked;
