/**
 * Text as people save it: UTF-8 or UTF-16 with or without a byte order mark, or Windows-1252, with
 * any line ends. {@link ecall.vehicle.text.TextFile} reads a whole file, and {@link
 * ecall.vehicle.text.LineReader} a stream of any length.
 */
@NullMarked
package ecall.vehicle.text;

import org.jspecify.annotations.NullMarked;
