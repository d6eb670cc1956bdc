/**
 * DBC files, which say where each signal lies in a frame. Start with {@link ecall.vehicle.dbc.Dbc}.
 * Inside, {@code StatementScanner} finds the statements, {@code Index} sorts them by message, and
 * {@code MessageParser} parses a message when it is first asked for.
 */
@NullMarked
package ecall.vehicle.dbc;

import org.jspecify.annotations.NullMarked;
