/**
 * Emergency numbers (TS 22.101 clause 10, +CEN). Start with {@link
 * ecall.ivs.numbers.EmergencyNumbers} for the list in force, and {@link
 * ecall.ivs.numbers.Destination} for what to dial.
 */
@NullMarked
package ecall.ivs.numbers;

import org.jspecify.annotations.NullMarked;
