package ecall.simulator.module;

/** Whoever the network connects the module to. It is called with the module's lock held. */
public interface FarEnd {
  /** A call rings: at the far end, or for a call-back at the module. */
  void ringing(Dial dial);

  void connected();

  void msdArrived(byte[] octets);

  /** A call that had rung is over. */
  void ended(Ending ending);
}
