/**
 * DBC files, which say where each signal lies in a frame. Start with {@link ecall.vehicle.dbc.Dbc}.
 */
@NullMarked
package ecall.vehicle.dbc;

import org.jspecify.annotations.NullMarked;
