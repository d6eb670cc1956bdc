/**
 * What the vehicle says about a crash, the SOS button, its occupants and its VIN. Start with {@link
 * ecall.vehicle.bus.VehicleBus}, which owns the devices, and {@link ecall.vehicle.bus.BusListener}.
 */
@NullMarked
package ecall.vehicle.bus;

import org.jspecify.annotations.NullMarked;
