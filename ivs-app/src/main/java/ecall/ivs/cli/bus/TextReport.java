package ecall.ivs.cli.bus;

import static ecall.ivs.cli.bus.RecordingOptions.count;

import ecall.vehicle.bus.Coverage;
import ecall.vehicle.bus.Evidence;
import ecall.vehicle.bus.Impact;
import ecall.vehicle.bus.MessageTraffic;
import ecall.vehicle.can.Recording;
import ecall.vehicle.rule.Input;
import ecall.vehicle.rule.Rule;
import ecall.vehicle.text.Names;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Locale;

/** A replay's findings, for people. */
final class TextReport implements ReplayReport {
  private final PrintWriter out;

  TextReport(PrintWriter out) {
    this.out = out;
  }

  @Override
  public void call(Recording at, String trigger, Evidence evidence) {
    line(place(at) + trigger + " call on " + at.frame() + ", by " + evidence.rule().name());
    for (int i = 0; i < evidence.rawValues().size(); i++) {
      Input input = evidence.rule().conditions().get(i).input();
      long raw = evidence.rawValues().get(i);
      String name = input.signal().valueNames().get(raw);
      String value = SignalText.raw(input.signal(), raw);
      line("  " + input.name() + " = " + value + (name == null ? "" : " " + Names.quote(name)));
    }
  }

  @Override
  public void fault(Recording at, String fault, String cause) {
    line(place(at) + "fault " + fault + ": " + cause);
  }

  @Override
  public void ignition(Recording at, String state) {
    line(place(at) + "ignition " + state);
  }

  private static String place(Recording at) {
    BigDecimal seconds = RecordingOptions.seconds(at);
    return "line " + at.line() + (seconds == null ? "" : " (" + seconds + ")") + ": ";
  }

  @Override
  public void summary(DryRun run) {
    Recording recording = run.recording;
    String span = recording.timed() ? " in " + seconds(recording.elapsedNanos()) : "";
    line(
        count(run.monitor.counters().frames(), "frame")
            + span
            + ", "
            + run.monitor.counters().e2eFailures()
            + " failed E2E; skipped "
            + count(recording.remoteFrames(), "remote frame")
            + ", "
            + count(recording.errorFrames(), "error frame")
            + " and "
            + count(recording.garbledLines(), "garbled line")
            + (recording.garbledLines() > 0 ? ", first line " + recording.firstGarbledLine() : ""));
    if (!recording.timed()) {
      line("The recording has no times, so holds and stale values are judged at 1 ms a frame.");
    }
    for (MessageTraffic traffic : run.monitor.traffic()) {
      line("  " + traffic.reception().message().name() + ": " + describe(traffic));
    }
    readings(run);
    List<Rule> untested = run.monitor.untested();
    for (Rule rule : untested) {
      line("Not tested: " + rule.name() + ". No valid frame had one of its signals.");
    }
    for (Coverage coverage : run.coverage()) {
      if (!coverage.blind().isZero() && !untested.contains(coverage.rule())) {
        String share =
            seconds(coverage.blind().toNanos()) + " of " + seconds(coverage.total().toNanos());
        line("Blind: " + coverage.rule().name() + ", for " + share + ".");
      }
    }
    line(
        (run.calls() == 0 ? "No call" : count(run.calls(), "call"))
            + " would have been placed"
            + (Proof.gaps(run).isEmpty() ? "." : ", as far as the rules could see."));
  }

  private static String describe(MessageTraffic traffic) {
    if (traffic.frames() == 0) {
      return "never appeared";
    }
    Duration freshFor = traffic.reception().freshFor();
    boolean stale = traffic.longestGap().compareTo(freshFor) > 0;
    return count(traffic.frames(), "frame")
        + (traffic.reception().e2e().isPresent()
            ? ", " + traffic.e2eFailures() + " failed E2E"
            : "")
        + ", longest gap "
        + seconds(traffic.longestGap().toNanos())
        + (stale ? " (stale after " + seconds(freshFor.toNanos()) + ")" : "");
  }

  private void readings(DryRun run) {
    run.monitor.vin().ifPresent(vin -> line("VIN: " + vin));
    run.monitor
        .occupants(run.recording.elapsedNanos())
        .ifPresent(occupants -> line("Occupants at the end: " + occupants));
    Impact impact = run.monitor.impact();
    impact.side().ifPresent(side -> line("Impact: " + side.name().toLowerCase(Locale.ROOT)));
    impact.rollover().ifPresent(rolled -> line("Rollover: " + (rolled ? "yes" : "no")));
    impact.deltaV().ifPresent(v -> line("Delta-v: x " + v.x() + ", y " + v.y() + " km/h"));
  }

  private static String seconds(long nanos) {
    return BigDecimal.valueOf(nanos / 1_000_000, 3) + " s";
  }

  private void line(String text) {
    out.print(Names.printable(text) + "\n");
  }
}
