package ecall.ivs.numbers;

import ecall.ivs.at.Answer;
import ecall.ivs.at.ResponseLine;
import ecall.ivs.modem.Feature;
import ecall.ivs.modem.ReportSwitch;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Sends the test, set and read forms of +CEN, for one start of the module. The list itself comes as
 * unsolicited lines. A module that can be read but does not report is read once a minute.
 */
final class NetworkListRequests implements Consumer<Answer> {
  private static final long POLL_MS = 60_000;

  private final Feature.Commands commands;
  private @Nullable ReportSwitch reports;
  private boolean testing = true;
  private boolean reading;
  private boolean wanted = true;
  private boolean readable;
  private boolean wasReporting;
  private int silences;
  private long readMs;
  private long nowMs;

  NetworkListRequests(Feature.Commands commands) {
    this.commands = commands;
  }

  void start(long nowMs) {
    this.nowMs = nowMs;
    commands.send("+CEN=?", ReportSwitch.TIMEOUT_MS, this);
  }

  /** The SIM or the network has changed, and the module's list may have too. */
  void renew(long nowMs) {
    wanted = true;
    if (reports != null) {
      reports.renew(nowMs);
    }
    tick(nowMs);
  }

  void tick(long nowMs) {
    this.nowMs = nowMs;
    if (reports != null) {
      reports.tick(nowMs);
    }
    boolean reporting = reports != null && reports.on();
    // What the module received before its reports were on was never reported.
    wanted |= reporting && !wasReporting;
    wanted |= readable && !reporting && nowMs - readMs >= POLL_MS;
    wasReporting = reporting;
    if (wanted && !testing && !reading && silences < ReportSwitch.MAX_SILENCES) {
      wanted = false;
      reading = true;
      readMs = nowMs;
      commands.send("+CEN?", ReportSwitch.TIMEOUT_MS, this);
    }
  }

  @Override
  public void accept(Answer answer) {
    if (testing) {
      testing = false;
      // Some modules lack only the test form, so nothing but a plain "(0)" is taken for a no.
      ResponseLine supported = answer.line("+CEN");
      if (supported == null || !supported.text(0).equals("(0)")) {
        reports = new ReportSwitch(commands, "+CEN=1");
      }
      tick(nowMs);
      return;
    }
    reading = false;
    readable = answer.ok();
    silences = answer.result() == Answer.Result.SILENCE ? silences + 1 : 0;
    wanted |= answer.result() == Answer.Result.DROPPED;
  }
}
