/**
 * Events that no broker has taken yet. Start with {@link ecall.ivs.fleet.outbox.Outbox}, which
 * holds the rules and does no I/O.
 */
@NullMarked
package ecall.ivs.fleet.outbox;

import org.jspecify.annotations.NullMarked;
