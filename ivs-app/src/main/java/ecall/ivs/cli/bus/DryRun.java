package ecall.ivs.cli.bus;

import ecall.vehicle.bus.BusListener;
import ecall.vehicle.bus.BusMonitor;
import ecall.vehicle.bus.Evidence;
import ecall.vehicle.can.Recording;
import ecall.vehicle.rule.VehicleRules;
import java.time.Duration;

/** Plays a recording to the unit's own monitor, on the recording's clock, and tells a report. */
final class DryRun implements BusListener {
  final BusMonitor monitor;
  final Recording recording;
  private final ReplayReport report;
  private long calls;

  DryRun(VehicleRules rules, Duration sosHold, Recording recording, ReplayReport report) {
    this.recording = recording;
    this.report = report;
    monitor = new BusMonitor(rules, sosHold, this, 0);
  }

  /** Takes the recording's current frame. */
  void frame() {
    // First, so that a gap which this frame ends is seen as the silence that it was.
    monitor.tick(recording.elapsedNanos());
    monitor.frame(recording.frame(), recording.elapsedNanos());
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
    String name =
        switch (part) {
          case BUS -> "bus";
          case CRASH_SENSOR -> "crash-sensor";
          case SOS_BUTTON -> "sos-button";
        };
    report.fault(recording, name, cause);
  }

  @Override
  public void crashCleared() {}

  @Override
  public void sosPressed() {}

  @Override
  public void healed(Part part) {}
}
