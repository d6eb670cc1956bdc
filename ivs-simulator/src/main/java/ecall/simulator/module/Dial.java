package ecall.simulator.module;

/**
 * What kind of call is up.
 *
 * @param number the digits of a plain call; empty for the other kinds
 */
public record Dial(Kind kind, String number) {
  /** The kinds of call. */
  public enum Kind {
    TEST(0, "Test eCall"),
    RECONFIGURATION(1, "Reconfiguration call"),
    MANUAL(2, "Manual eCall"),
    AUTOMATIC(3, "Automatic eCall"),
    EMERGENCY(-1, "Emergency call"),
    ORDINARY(-1, "Ordinary call"),
    CALL_BACK(-1, "Call-back");

    private final int type;
    private final String label;

    Kind(int type, String label) {
      this.type = type;
      this.label = label;
    }

    static Kind ofType(int type) {
      return values()[type];
    }

    /** The {@code <type_of_eCall>}, or -1 for a call that is no eCall. */
    int type() {
      return type;
    }

    /** Whether the network carries it without a SIM. */
    boolean emergency() {
      return this == MANUAL || this == AUTOMATIC || this == EMERGENCY;
    }
  }

  static Dial of(Kind kind) {
    return new Dial(kind, "");
  }

  /** The call as a dispatcher's screen names it. */
  public String label() {
    return number.isEmpty() ? kind.label : kind.label + " to " + number;
  }
}
