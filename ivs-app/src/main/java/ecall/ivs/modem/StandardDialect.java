package ecall.ivs.modem;

import ecall.ivs.at.Command;
import ecall.ivs.at.Command.Rank;
import ecall.ivs.line.CallType;

/** TS 27.007 6.27 and 6.28, where one command both dials and updates. */
final class StandardDialect implements Dialect {
  @Override
  public boolean preloads() {
    return false;
  }

  @Override
  public Command handOver(CallType type, String hex, long timeoutMs, Command.Then then) {
    String text = "+CECALL=" + type.code() + ",1," + hex.length() / 2 + ",\"" + hex + '"';
    return new Command(text, Rank.URGENT, timeoutMs, then);
  }
}
