/** What the unit's threads share: {@link ecall.ivs.concurrent.Wakeup}. */
@NullMarked
package ecall.ivs.concurrent;

import org.jspecify.annotations.NullMarked;
