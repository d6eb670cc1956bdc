package ecall.ivs.modem;

/**
 * Where the module is registered.
 *
 * @param mcc the country's three digits; empty while the network is not known
 * @param mnc the network's two or three digits; empty while it is not known
 */
public record Network(Registration registration, String mcc, String mnc) {
  public static final Network UNKNOWN = new Network(Registration.UNKNOWN, "", "");

  /** The states of {@code +CREG} and {@code +CEREG}. */
  public enum Registration {
    UNKNOWN,
    NONE,
    SEARCHING,
    DENIED,
    EMERGENCY_ONLY,
    HOME,
    ROAMING
  }
}
