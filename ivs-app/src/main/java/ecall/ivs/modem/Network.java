package ecall.ivs.modem;

import ecall.ivs.at.Answer;
import ecall.ivs.at.ResponseLine;
import java.util.List;

/**
 * Where the module is registered.
 *
 * @param mcc the country's three digits; empty while the network is not known
 * @param mnc the network's two or three digits; empty while it is not known
 */
public record Network(Registration registration, String mcc, String mnc) {
  public static final Network UNKNOWN = new Network(Registration.UNKNOWN, "", "");

  /** For 2G and 3G, for LTE, and for standalone 5G. The best of their states counts. */
  public static final List<String> REGISTRATION_COMMANDS = List.of("+CREG", "+CEREG", "+C5GREG");

  private static final int MAX_RSSI = 31;

  /** From the worst state to the best. */
  public enum Registration {
    UNKNOWN,
    NONE,
    SEARCHING,
    DENIED,
    EMERGENCY_ONLY,
    HOME,
    ROAMING;

    /** The states of TS 27.007 7.2. Those for text messages only carry no call. */
    public static Registration of(int state) {
      return switch (state) {
        case 0, 6, 7 -> NONE;
        case 1, 9 -> HOME;
        case 2 -> SEARCHING;
        case 3 -> DENIED;
        case 5, 10 -> ROAMING;
        case 8 -> EMERGENCY_ONLY;
        default -> UNKNOWN;
      };
    }

    public Registration orBetter(Registration other) {
      return compareTo(other) >= 0 ? this : other;
    }
  }

  /** The signal in an answer to {@code +CSQ} (TS 27.007 8.5), or 0 if it is not known. */
  public static int dbm(Answer answer) {
    ResponseLine line = answer.line("+CSQ");
    int rssi = line == null ? -1 : line.number(0);
    return rssi < 0 || rssi > MAX_RSSI ? 0 : 2 * rssi - 113;
  }
}
