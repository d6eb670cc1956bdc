package ecall.ivs.incident;

/** What began an incident. */
public enum Trigger {
  CRASH,
  /** The button, or {@code ivs call sos}. */
  SOS,
  TEST,
  RECONFIGURATION;

  /** Whether someone needs help, or in test mode pretends to. */
  public boolean asksForHelp() {
    return this == CRASH || this == SOS;
  }
}
