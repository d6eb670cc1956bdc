/**
 * Where the vehicle is, from a receiver that speaks NMEA 0183. {@link
 * ecall.vehicle.gnss.GnssReceiver} follows a live receiver, and {@link
 * ecall.vehicle.gnss.NmeaDecoder} reads bytes from anywhere. Inside, {@code Tracker} holds the way
 * from a fix to the position that is reported.
 */
@NullMarked
package ecall.vehicle.gnss;

import org.jspecify.annotations.NullMarked;
