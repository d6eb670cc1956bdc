/**
 * What the controller remembers across a power cut. Start with {@link
 * ecall.ivs.journal.JournalKeeper}.
 */
@NullMarked
package ecall.ivs.journal;

import org.jspecify.annotations.NullMarked;
