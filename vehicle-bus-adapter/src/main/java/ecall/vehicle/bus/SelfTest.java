package ecall.vehicle.bus;

import ecall.vehicle.bus.Faults.Check;
import org.jspecify.annotations.Nullable;

/** Finds the faults of the messages: silence, failed E2E checks and a stuck button. */
final class SelfTest {
  private final WatchedMessage[] watched;
  private final CrashTracker crash;
  private final SosTracker sos;
  private final IgnitionTracker ignition;
  private final Faults faults;

  SelfTest(
      WatchedMessage[] watched,
      CrashTracker crash,
      SosTracker sos,
      IgnitionTracker ignition,
      Faults faults) {
    this.watched = watched;
    this.crash = crash;
    this.sos = sos;
    this.ignition = ignition;
    this.faults = faults;
  }

  /** In a car that is driving, silence is a fault whatever the ignition was last seen to be. */
  void run(boolean driving, long now) {
    boolean expected = driving || ignition.expectsTraffic();
    String crashFault = expected ? silence(crash.rules, now) : null;
    String sosFault = sos.stuck();
    // A wholly silent bus is already the crash sensor's fault, so do not also report the button.
    if (sosFault == null && expected && (crash.rules.length == 0 || anyHeardLately(now))) {
      sosFault = silence(sos.rules, now);
    }
    String otherFault = null;
    for (WatchedMessage message : watched) {
      if (message.corrupt(now)) {
        String cause = message.name() + " fails its E2E check";
        crashFault = message.serves(crash) ? cause : crashFault;
        sosFault = message.serves(sos) ? cause : sosFault;
        otherFault = message.serves(crash) || message.serves(sos) ? otherFault : cause;
      }
    }
    faults.set(Check.CRASH_MESSAGES, crashFault);
    faults.set(Check.SOS_MESSAGES, sosFault);
    faults.set(Check.OTHER_MESSAGES, otherFault);
  }

  /** How long after the last frame the result can still change. */
  long settleNanos() {
    long longest = 0;
    for (WatchedMessage message : watched) {
      longest = Math.max(longest, message.silenceLimitNanos());
    }
    return longest;
  }

  private boolean anyHeardLately(long now) {
    for (WatchedMessage message : watched) {
      if (message.heardSince(now - message.freshNanos)) {
        return true;
      }
    }
    return false;
  }

  private @Nullable String silence(RuleState[] rules, long now) {
    for (RuleState rule : rules) {
      String cause = rule.silence(ignition.switchedOnAt(), now);
      if (cause != null) {
        return cause;
      }
    }
    return null;
  }
}
