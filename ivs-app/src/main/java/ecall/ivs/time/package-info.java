/**
 * Running time and dates, as types that cannot be mixed up, and the one reader of the system's
 * clocks. Start with {@link ecall.ivs.time.Uptime} and {@link ecall.ivs.time.Utc}.
 */
@NullMarked
package ecall.ivs.time;

import org.jspecify.annotations.NullMarked;
