package ecall.ivs.fleet;

/**
 * The link as {@code ivs status} shows it.
 *
 * @param problem why it is not online, for people; empty while it is
 * @param waiting events in the outbox
 * @param sent events that the broker has taken since the start
 * @param expired events ever erased at their time limit
 * @param dropped events ever given up, from a full outbox or a damaged file
 */
public record LinkState(
    boolean online, String problem, int waiting, long sent, long expired, long dropped) {}
