package ecall.ivs.modem;

import ecall.ivs.at.Command;
import ecall.ivs.at.Command.Rank;
import ecall.ivs.at.Line;
import ecall.ivs.call.CallType;
import ecall.ivs.call.Phone;

/** TS 27.007 6.27 and 6.28, where one command both dials and updates. */
final class StandardDialect implements Dialect {
  @Override
  public String reportsOn() {
    return "+CECN=1"; // Never the read form, whose answer is spelled like a request.
  }

  @Override
  public boolean preloads() {
    return false;
  }

  @Override
  public Command handOver(CallType type, String hex, long timeoutMs, Command.Then then) {
    String text = "+CECALL=" + type.code() + ",1," + hex.length() / 2 + ",\"" + hex + '"';
    return new Command(text, Rank.URGENT, timeoutMs, then);
  }

  @Override
  public boolean translate(Line line, Phone.Events events, long nowMs) {
    if (!line.name().equals("+CECN")) {
      return false;
    }
    // TS 27.007 6.28: on 0 the module answers by itself.
    if (line.number(0) == 1) {
      events.msdRequested(nowMs);
    }
    return true;
  }
}
