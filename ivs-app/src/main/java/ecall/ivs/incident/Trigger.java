package ecall.ivs.incident;

/** What began an incident. */
public enum Trigger {
  CRASH,
  /** The button, or {@code ivs call sos}. */
  SOS,
  TEST,
  RECONFIGURATION
}
