package ecall.simulator.network;

/** What is in the SIM slot. */
public enum Sim {
  /** A USIM whose emergency numbers are 112, and 110 for the police. */
  USIM("a USIM"),
  /** A 2G SIM, with the same numbers in the older file layout. */
  GSM("a 2G SIM"),
  /** A USIM with which the module does not register. */
  ECALL_ONLY("an eCall-only SIM"),
  /** The USIM, asking for its PIN. */
  LOCKED("a locked SIM"),
  ABSENT("no SIM");

  private final String phrase;

  Sim(String phrase) {
    this.phrase = phrase;
  }

  public String phrase() {
    return phrase;
  }

  /** Whether the module can register with it. */
  public boolean ready() {
    return this == USIM || this == GSM;
  }
}
