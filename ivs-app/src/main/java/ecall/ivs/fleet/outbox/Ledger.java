package ecall.ivs.fleet.outbox;

/**
 * What an outbox remembers beside its events. None of it is personal.
 *
 * @param nextSequence no event of the stream has been sent with this number or a higher one
 * @param runMs the running time, over all starts, that may have passed before the next ledger
 */
record Ledger(long stream, long nextSequence, long runMs, long expired, long dropped) {}
