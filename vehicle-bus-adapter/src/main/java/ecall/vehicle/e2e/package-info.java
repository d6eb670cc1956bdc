/** AUTOSAR end-to-end protection. Start with {@link ecall.vehicle.e2e.E2eCheck}. */
@NullMarked
package ecall.vehicle.e2e;

import org.jspecify.annotations.NullMarked;
