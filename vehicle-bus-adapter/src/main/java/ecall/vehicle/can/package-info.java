/**
 * CAN frames, and the forms in which adapters and loggers give them. Start with {@link
 * ecall.vehicle.can.Frame}, then {@link ecall.vehicle.can.Recording} for files and {@link
 * ecall.vehicle.can.SlcanParser} for serial adapters.
 */
@NullMarked
package ecall.vehicle.can;

import org.jspecify.annotations.NullMarked;
