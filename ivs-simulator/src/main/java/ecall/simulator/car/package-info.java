/**
 * The simulated car, its CAN adapter and its GNSS receiver. Start with {@link
 * ecall.simulator.car.Car}.
 */
@NullMarked
package ecall.simulator.car;

import org.jspecify.annotations.NullMarked;
