/**
 * The unit's link to a fleet's MQTT broker. Start with {@link ecall.ivs.fleet.FleetLink}. The
 * payloads are defined in fleet.proto.
 */
@NullMarked
package ecall.ivs.fleet;

import org.jspecify.annotations.NullMarked;
