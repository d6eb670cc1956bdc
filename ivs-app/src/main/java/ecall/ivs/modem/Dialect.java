package ecall.ivs.modem;

import ecall.ivs.at.Command;
import ecall.ivs.line.CallType;

/** How one family of modules takes an MSD, and reports on it. */
interface Dialect {
  static Dialect named(ModemSettings.DialectName name) {
    return switch (name) {
      case STANDARD -> new StandardDialect();
      case TELIT -> new TelitDialect();
    };
  }

  /** Whether {@link #handOver} only loads the MSD, so that a bare {@code +CECALL} must follow. */
  boolean preloads();

  /** The command that gives the module an MSD. */
  Command handOver(CallType type, String hex, long timeoutMs, Command.Then then);
}
