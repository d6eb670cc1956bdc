package ecall.ivs.call;

/** Where the controller's history goes, always after the dial has gone. No method waits. */
public interface Records {
  /** A step, for the fleet. */
  void happened(IncidentEvent event);

  /** A step that the system's log may keep, because it is not part of a real emergency. */
  void log(Step step);

  /** Replaces all that was stored before. */
  void store(Memory memory);

  /** A part has failed, and the call has gone on without it. */
  void workedAround(RuntimeException failure);
}
