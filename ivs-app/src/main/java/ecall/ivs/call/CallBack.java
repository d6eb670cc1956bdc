package ecall.ivs.call;

import ecall.ivs.incident.Incident;
import ecall.ivs.line.Call;
import ecall.ivs.line.CallEnd;
import ecall.ivs.time.Uptime;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * An incoming call within T9. Anyone may be calling, so it settles nothing until it asks for an
 * MSD.
 */
final class CallBack extends Purpose {
  /** With a second for the hang-up, a crash waits for 30 s at most. */
  private static final Duration CRASH_WAITS = Duration.ofSeconds(29);

  private Rank rank = Rank.UNVERIFIED;

  CallBack(Context context) {
    super(context);
  }

  @Override
  Rank rank() {
    return rank;
  }

  @Override
  public void connected() {
    report(new Step.CalledBack());
  }

  @Override
  public void psapHeard() {
    Incident incident = incident();
    if (rank == Rank.UNVERIFIED && incident != null) {
      rank = Rank.EMERGENCY;
      incident.connected(context.now());
    }
  }

  @Override
  void review(Call call) {
    if (context.now().hasReached(deadline())) {
      call.hangUp();
      report(new Step.Ended(Step.Ending.OUTRANKED, -1));
      return;
    }
    if (rank == Rank.EMERGENCY && outlastedWaiting(call) && !crashIsWaiting()) {
      coverWaiting();
    }
    keepTime(call);
  }

  @Override
  Uptime deadline() {
    Incident incident = incident();
    Incident waiting = context.incidents.waiting();
    if (rank == Rank.EMERGENCY) {
      return Uptime.NEVER;
    } else if (incident != null && incident.isCrash() && incident.stage().owesCall()) {
      return openedAt.plus(CRASH_WAITS);
    }
    return waiting != null && waiting.isCrash()
        ? waiting.triggeredAt().plus(CRASH_WAITS)
        : Uptime.NEVER;
  }

  @Override
  @Nullable Attempt ended(Call call, CallEnd end) {
    if (call.connected()) {
      settle(end);
    }
    Incident incident = incident();
    if (incident != null) {
      incident.retryBy(context.now());
    }
    return null;
  }
}
