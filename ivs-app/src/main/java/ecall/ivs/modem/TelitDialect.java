package ecall.ivs.modem;

import ecall.ivs.at.Command;
import ecall.ivs.at.Command.Rank;
import ecall.ivs.at.Line;
import ecall.ivs.call.CallType;
import ecall.ivs.call.Phone;
import ecall.ivs.call.Step.Transfer;

/** Telit's modules, which hold an MSD that the PSAP pulls. */
final class TelitDialect implements Dialect {
  private static final long LOAD_TIMEOUT_MS = 2_000;

  @Override
  public String reportsOn() {
    return "#ECALLURC=2";
  }

  @Override
  public boolean preloads() {
    return true;
  }

  @Override
  public Command handOver(CallType type, String hex, long timeoutMs, Command.Then then) {
    return new Command("#MSDSEND", Rank.URGENT, LOAD_TIMEOUT_MS, then).withPayload(hex);
  }

  @Override
  public boolean translate(Line line, Phone.Events events, long nowMs) {
    if (!line.name().equals("#ECALLEV")) {
      return false;
    }
    switch (line.number(0)) {
      case 0 -> events.msdRequested(nowMs);
      case 1 -> events.transferred(Transfer.RECEIVED, nowMs);
      case 2 -> {
        events.transferred(Transfer.ACCEPTED, nowMs);
        if (line.number(1) == 1) {
          events.clearDownRequested(nowMs);
        }
      }
      case 5, 6, 7 -> events.transferred(Transfer.TIMED_OUT, nowMs);
      case 16 -> events.transferred(Transfer.SYNC_LOST, nowMs);
      default -> {} // 11 and 12 tell of the module's own muting.
    }
    return true;
  }
}
