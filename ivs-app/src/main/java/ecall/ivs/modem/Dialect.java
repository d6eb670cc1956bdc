package ecall.ivs.modem;

import ecall.ivs.at.Command;
import ecall.ivs.at.Line;
import ecall.ivs.call.CallType;
import ecall.ivs.call.Phone;

/** How one family of modules takes an MSD, and reports on it. */
interface Dialect {
  static Dialect named(ModemSettings.DialectName name) {
    return switch (name) {
      case STANDARD -> new StandardDialect();
      case TELIT -> new TelitDialect();
    };
  }

  /** The command that turns the eCall reports on. */
  String reportsOn();

  /** Whether {@link #handOver} only loads the MSD, so that a bare {@code +CECALL} must follow. */
  boolean preloads();

  /** The command that gives the module an MSD. */
  Command handOver(CallType type, String hex, long timeoutMs, Command.Then then);

  /** Passes on what an unsolicited line means. False if it is not this dialect's. */
  boolean translate(Line line, Phone.Events events, long nowMs);
}
