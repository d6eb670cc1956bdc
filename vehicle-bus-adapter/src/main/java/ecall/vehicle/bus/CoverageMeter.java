package ecall.vehicle.bus;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** Adds up the {@link Coverage} of the crash and SOS rules. */
final class CoverageMeter {
  private final RuleState[] crashRules;
  private final SosTracker sos;
  private final IgnitionTracker ignition;
  private final long[] blindNanos;
  private long totalNanos;
  private long countedUntil;

  CoverageMeter(CrashTracker crash, SosTracker sos, IgnitionTracker ignition, long now) {
    this.crashRules = crash.rules;
    this.sos = sos;
    this.ignition = ignition;
    this.blindNanos = new long[crashRules.length + sos.rules.length];
    this.countedUntil = now;
  }

  /** Counts the time up to now. Call it before each frame that may change a rule's state. */
  void advance(long now) {
    long step = now - countedUntil;
    if (ignition.state() != Ignition.OFF) {
      totalNanos += step;
      for (int i = 0; i < blindNanos.length; i++) {
        boolean stuck = i >= crashRules.length && sos.isStuck(i - crashRules.length);
        long seen = stuck ? 0 : rule(i).seesForNanos(ignition.switchedOnAt(), countedUntil);
        blindNanos[i] += Math.max(0, step - seen);
      }
    }
    countedUntil = now;
  }

  private RuleState rule(int index) {
    return index < crashRules.length ? crashRules[index] : sos.rules[index - crashRules.length];
  }

  List<Coverage> coverage(long now) {
    advance(now);
    List<Coverage> all = new ArrayList<>();
    for (int i = 0; i < blindNanos.length; i++) {
      Duration blind = Duration.ofNanos(blindNanos[i]);
      all.add(new Coverage(rule(i).rule, blind, Duration.ofNanos(totalNanos)));
    }
    return all;
  }
}
