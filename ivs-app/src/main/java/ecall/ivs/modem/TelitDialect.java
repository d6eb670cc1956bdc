package ecall.ivs.modem;

import ecall.ivs.at.Command;
import ecall.ivs.at.Command.Rank;
import ecall.ivs.line.CallType;

/** Telit's modules, which hold an MSD that the PSAP pulls. */
final class TelitDialect implements Dialect {
  private static final long LOAD_TIMEOUT_MS = 17_000;

  @Override
  public boolean preloads() {
    return true;
  }

  @Override
  public Command handOver(CallType type, String hex, long timeoutMs, Command.Then then) {
    return new Command("#MSDSEND", Rank.URGENT, LOAD_TIMEOUT_MS, then).withPayload(hex);
  }
}
