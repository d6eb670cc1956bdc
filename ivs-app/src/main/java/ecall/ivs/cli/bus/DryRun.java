package ecall.ivs.cli.bus;

import ecall.ivs.text.Spelling;
import ecall.vehicle.bus.BusListener;
import ecall.vehicle.bus.BusMonitor;
import ecall.vehicle.bus.Coverage;
import ecall.vehicle.bus.Evidence;
import ecall.vehicle.bus.Ignition;
import ecall.vehicle.can.Recording;
import ecall.vehicle.rule.VehicleRules;
import java.time.Duration;
import java.util.List;

/**
 * Plays a recording to the unit's own monitor, on the recording's clock, and reports what it finds.
 */
final class DryRun implements BusListener {
  private static final long SLEEP_NANOS = 3_000_000_000L;

  final VehicleRules rules;
  final BusMonitor monitor;
  final Recording recording;
  private final ReplayReport report;
  private final BusSurvey survey;
  private long calls;
  private long lastFrameAt;
  private boolean busSlept;
  private boolean ignitionWasOn;

  DryRun(VehicleRules rules, Duration sosHold, Recording recording, ReplayReport report) {
    this.rules = rules;
    this.survey = new BusSurvey(rules);
    this.recording = recording;
    this.report = report;
    monitor = new BusMonitor(rules, sosHold, this, 0);
  }

  /** Takes the recording's current frame. */
  void frame() {
    // Tick before the frame, so that a gap before it is noticed as silence.
    long now = recording.elapsedNanos();
    monitor.tick(now);
    monitor.frame(recording.frame(), now);
    survey.add(recording.frame());
    busSlept |= now - lastFrameAt > SLEEP_NANOS;
    lastFrameAt = now;
  }

  List<Coverage> coverage() {
    return monitor.coverage(recording.elapsedNanos());
  }

  /** The settings under which the messages that are missing or fail E2E would count. */
  List<String> hints() {
    return monitor.traffic().stream().flatMap(message -> survey.hint(message).stream()).toList();
  }

  boolean busSlept() {
    return busSlept;
  }

  boolean ignitionWasOn() {
    return ignitionWasOn;
  }

  @Override
  public void ignitionChanged(Ignition ignition) {
    ignitionWasOn |= ignition == Ignition.ON;
    report.ignition(recording, ignition == Ignition.ON ? "on" : "off");
  }

  long calls() {
    return calls;
  }

  @Override
  public void crashSet() {
    call("crash", monitor.crashEvidence().orElseThrow());
  }

  @Override
  public void sosHeld() {
    call("sos", monitor.sosEvidence().orElseThrow());
  }

  private void call(String trigger, Evidence evidence) {
    calls++;
    report.call(recording, trigger, evidence);
  }

  @Override
  public void fault(Part part, String cause) {
    report.fault(recording, Spelling.of(part), cause);
  }

  @Override
  public void crashCleared() {}

  @Override
  public void sosPressed() {}

  @Override
  public void healed(Part part) {}
}
