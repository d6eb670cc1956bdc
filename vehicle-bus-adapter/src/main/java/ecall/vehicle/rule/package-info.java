/**
 * What the signals of one vehicle mean, as plain values. Start with {@link
 * ecall.vehicle.rule.Rule}, then {@link ecall.vehicle.rule.VehicleRules}.
 */
@NullMarked
package ecall.vehicle.rule;

import org.jspecify.annotations.NullMarked;
