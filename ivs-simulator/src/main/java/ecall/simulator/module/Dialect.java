package ecall.simulator.module;

/** How a module takes an eCall and its MSD. */
public enum Dialect {
  /** TS 27.007 6.27 and 6.28. */
  STANDARD("3gpp"),
  TELIT("telit");

  private final String label;

  Dialect(String label) {
    this.label = label;
  }

  /** The value of {@code modem.dialect}. */
  public String label() {
    return label;
  }
}
