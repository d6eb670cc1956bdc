package ecall.ivs.call;

/** Where the controller's history goes, always after the dial has gone. No method waits. */
public interface Records {
  void happened(IncidentEvent event);

  /** Replaces all that was stored before. */
  void store(Memory memory);

  /** A part has failed, and the call has gone on without it. */
  void workedAround(RuntimeException failure);
}
