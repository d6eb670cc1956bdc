/**
 * What the vehicle says about a crash, the SOS button, the ignition, its occupants and its VIN.
 * Start with {@link ecall.vehicle.bus.VehicleBus}, which owns the devices, and {@link
 * ecall.vehicle.bus.BusListener}. Inside, {@link ecall.vehicle.bus.BusMonitor} passes each frame to
 * one tracker for each of those subjects.
 */
@NullMarked
package ecall.vehicle.bus;

import org.jspecify.annotations.NullMarked;
