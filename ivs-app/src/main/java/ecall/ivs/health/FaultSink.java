package ecall.ivs.health;

/** Where a part reports its health. Any thread may call, as often as it likes; none waits. */
public interface FaultSink {
  /** The cause is for people, and holds nothing personal or secret. */
  void raise(Fault fault, String cause);

  /** The same, for a fault whose line in the log would tell that there was an eCall. */
  default void raiseUnlogged(Fault fault, String cause) {
    raise(fault, cause);
  }

  void clear(Fault fault);
}
