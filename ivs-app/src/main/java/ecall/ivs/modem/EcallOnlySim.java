package ecall.ivs.modem;

import ecall.ivs.at.Answer;
import ecall.ivs.at.ResponseLine;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/**
 * Finds out whether the SIM is for eCall only. Its module does not register until a call. By TS
 * 31.102, such a USIM has the service "eCall data", and has fixed dialling enabled.
 */
public final class EcallOnlySim implements Feature {
  /** The first 12 octets of EF UST, the table of services. */
  public static final String READ_SERVICES = "+CRSM=176,28472,0,0,12";

  /** The first octet of EF EST, the table of enabled services. */
  public static final String READ_ENABLED_SERVICES = "+CRSM=176,28502,0,0,1";

  private static final int FIXED_DIALLING = 2;
  private static final int ECALL_DATA = 89;
  private static final int FIXED_DIALLING_ENABLED = 1;
  private static final int SUCCESS = 144;
  private static final int SUCCESS_WITH_TOOLKIT_COMMAND = 145;
  private static final long TIMEOUT_MS = 2_000;

  private @Nullable Commands commands;
  private boolean found;

  /** Reads the answer to {@link #READ_SERVICES}. */
  public static boolean offersEcall(Answer services) {
    return has(services, FIXED_DIALLING) && has(services, ECALL_DATA);
  }

  /** Reads the answer to {@link #READ_ENABLED_SERVICES}. */
  public static boolean dialsOnlyFixedNumbers(Answer enabledServices) {
    return has(enabledServices, FIXED_DIALLING_ENABLED);
  }

  /** Each service is one bit. Service 1 is the lowest bit of the first octet. */
  private static boolean has(Answer table, int service) {
    ResponseLine line = table.line("+CRSM");
    int digit = (service - 1) / 8 * 2 + ((service - 1) % 8 < 4 ? 1 : 0);
    if (line == null || line.text(2).length() <= digit) {
      return false;
    }
    char hex = line.text(2).charAt(digit);
    return (line.number(0) == SUCCESS || line.number(0) == SUCCESS_WITH_TOOLKIT_COMMAND)
        && HexFormat.isHexDigit(hex)
        && (HexFormat.fromHexDigit(hex) >> ((service - 1) % 4) & 1) == 1;
  }

  boolean found() {
    return found;
  }

  @Override
  public void moduleStarted(Commands commands, long nowMs) {
    this.commands = commands;
  }

  @Override
  public void simChanged(SimState sim, long nowMs) {
    Commands module = commands;
    found = false;
    if (module == null || sim != SimState.READY) {
      return;
    }
    module.send(
        READ_SERVICES,
        TIMEOUT_MS,
        services -> {
          if (offersEcall(services)) {
            module.send(
                READ_ENABLED_SERVICES, TIMEOUT_MS, table -> found = dialsOnlyFixedNumbers(table));
          }
        });
  }
}
