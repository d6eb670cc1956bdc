package ecall.msd;

import java.util.Optional;

/** A kind of energy store on board, which rescuers need to know of. A hybrid has several. */
public enum Propulsion {
  /** A petrol tank. */
  GASOLINE("gasoline", 0x40),
  /** A diesel tank. */
  DIESEL("diesel", 0x20),
  /** Compressed natural gas. */
  CNG("cng", 0x10),
  /** Liquefied petroleum gas. */
  LPG("lpg", 0x08),
  /** A traction battery. */
  ELECTRIC("electric", 0x04),
  /** A hydrogen store. */
  HYDROGEN("hydrogen", 0x02),
  /** Any other store. Version 1 lacks it. */
  OTHER("other", 0x01);

  static final int COUNT = 7;

  private final String label;
  private final int flag;

  Propulsion(String label, int flag) {
    this.label = label;
    this.flag = flag;
  }

  /**
   * Finds a kind by its label.
   *
   * @param label a label such as {@code diesel}, in either case
   * @return the kind, or empty if there is none of that name
   */
  public static Optional<Propulsion> named(String label) {
    for (Propulsion kind : values()) {
      if (kind.label.equalsIgnoreCase(label)) {
        return Optional.of(kind);
      }
    }
    return Optional.empty();
  }

  /** {@return the name in lower case} */
  public String label() {
    return label;
  }

  /** This kind's place among the seven presence bits. */
  int flag() {
    return flag;
  }
}
