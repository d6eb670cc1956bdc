/** Devices that come and go. Start with {@link ecall.vehicle.device.Reopener}. */
@NullMarked
package ecall.vehicle.device;

import org.jspecify.annotations.NullMarked;
