/**
 * The AT command channel: bytes in, answers and unsolicited codes out. Start with {@code
 * AtChannel}.
 */
@NullMarked
package ecall.ivs.at;

import org.jspecify.annotations.NullMarked;
