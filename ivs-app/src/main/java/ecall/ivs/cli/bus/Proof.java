package ecall.ivs.cli.bus;

import static ecall.ivs.cli.bus.RecordingOptions.count;

import ecall.vehicle.bus.Coverage;
import ecall.vehicle.can.Recording;
import ecall.vehicle.rule.Rule;
import ecall.vehicle.rule.VehicleRules.Role;
import java.util.ArrayList;
import java.util.List;

/** Decides whether a replay's count of calls can be believed. */
final class Proof {
  private static final int MAX_BLIND_PERCENT = 10;
  private static final int MAX_GARBLED_PERCENT = 1;

  private final DryRun run;
  private final List<String> gaps = new ArrayList<>();

  private Proof(DryRun run) {
    this.run = run;
  }

  /** Each reason why the rules might have missed a call. Empty if the replay proves its count. */
  static List<String> gaps(DryRun run) {
    Proof proof = new Proof(run);
    if (run.rules.of(Role.CRASH).isEmpty()) {
      proof.gaps.add("there is no [[bus.crash]] rule");
    }
    proof.checkRules();
    proof.checkTimes();
    proof.checkLines();
    return proof.gaps;
  }

  private void checkRules() {
    List<Rule> untested = run.monitor.untested();
    for (Rule rule : untested) {
      gaps.add(rule.name() + " was not tested: no valid frame had one of its signals");
    }
    boolean hasIgnition = !run.rules.of(Role.IGNITION).isEmpty();
    boolean blind = false;
    for (Coverage coverage : run.coverage()) {
      double percent = 100.0 * coverage.blind().toNanos() / Math.max(1, coverage.total().toNanos());
      if (percent > MAX_BLIND_PERCENT && !untested.contains(coverage.rule())) {
        blind = true;
        gaps.add(
            coverage.rule().name()
                + " could not see for "
                + (int) Math.ceil(percent)
                + "% of the time"
                + (hasIgnition ? " with the ignition on" : ""));
      }
    }
    if (blind && !hasIgnition && run.busSlept()) {
      gaps.add("the whole bus was silent at times; if the car was parked, add [[bus.ignition]]");
    }
    if (hasIgnition && !run.ignitionWasOn() && run.calls() == 0) {
      gaps.add("the ignition was never seen on");
    }
  }

  private void checkTimes() {
    boolean repeats = run.monitor.traffic().stream().anyMatch(message -> message.frames() > 1);
    boolean clockRan = run.recording.timed() && (run.recording.elapsedNanos() > 0 || !repeats);
    if (!clockRan && !run.rules.of(Role.SOS).isEmpty()) {
      gaps.add("the recording has no times, so a hold of the SOS button cannot be judged");
    }
  }

  private void checkLines() {
    Recording recording = run.recording;
    long garbled = recording.garbledLines() - (recording.endsCut() ? 1 : 0);
    if (100 * garbled > MAX_GARBLED_PERCENT * recording.entries()) {
      gaps.add(garbled + " of " + count(recording.entries(), "line") + " are garbled, over 1%");
    }
  }
}
