package ecall.ivs.fleet.outbox;

import ecall.ivs.fleet.v1.Event;

/**
 * An event as it lies on the disk. It is erased at whichever of its two limits comes first.
 *
 * @param file the number in its file's name, which gives the order
 * @param eraseRunMs the limit on the scale of {@link Ledger#runMs}
 */
record StoredEvent(long file, long eraseRunMs, long eraseUtcMs, Event event) {}
