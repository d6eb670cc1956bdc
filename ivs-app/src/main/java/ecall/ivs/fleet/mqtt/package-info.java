/**
 * One connection to a broker, with its TLS and login. Start with {@link
 * ecall.ivs.fleet.mqtt.Connection}.
 */
@NullMarked
package ecall.ivs.fleet.mqtt;

import org.jspecify.annotations.NullMarked;
