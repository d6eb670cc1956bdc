/** CAN frames, and the text forms that carry them. Start with {@link ecall.vehicle.can.Frame}. */
@NullMarked
package ecall.vehicle.can;

import org.jspecify.annotations.NullMarked;
