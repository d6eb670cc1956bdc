package ecall.ivs.simulation;

import ecall.ivs.simulation.FakeNetwork.Call;
import ecall.ivs.simulation.FakeNetwork.End;
import ecall.ivs.simulation.Tally.Item;
import ecall.msd.Msd;

/**
 * Judges what follows the end of a call. A drop must be redialled. Once an incident has ended in
 * plain view of the unit, nothing may be dialled until the next trigger.
 */
final class Redials implements FakeNetwork.Watcher, World.Watcher {
  /** How long the unit needs to see that a call is up, or why it is over. */
  private static final long NOTICE_MS = 1_000;

  private static final long CONCLUDE_MS = 6_000;
  private static final long NONE = Long.MIN_VALUE / 2;

  private final World world;
  private final Referee referee;
  private final Tally tally;
  private String whyNoDial = "there has been no trigger";
  private long closedAtMs = NONE;
  private long redialOwedSinceMs = NONE;
  private long redialsEndMs = Long.MAX_VALUE;
  private long triggerMs = NONE;
  private boolean crashUntold;
  private boolean callIsAboutCrash;
  private boolean causeIsSuspect;
  private boolean dropped;
  private int mostDrops;
  private int surelyDrops;
  private int surelyUnclear;
  private boolean mayBeOver;

  Redials(World world, Referee referee, Tally tally) {
    this.world = world;
    this.referee = referee;
    this.tally = tally;
  }

  void triggered(boolean crash) {
    boolean sameIncident = world.network.call != null || !referee.calmSince(now() - CONCLUDE_MS);
    triggerMs = now();
    crashUntold |= crash;
    surelyDrops = 0;
    surelyUnclear = 0;
    mostDrops = sameIncident ? mostDrops : 0;
    mayBeOver &= sameIncident;
    reopen();
  }

  private void reopen() {
    whyNoDial = null;
    dropped = false;
    redialsEndMs = Long.MAX_VALUE;
  }

  /** Trouble just after the end can hide it, and doubt buys one more call. */
  void troubled() {
    if (now() < closedAtMs + CONCLUDE_MS) {
      reopen();
    }
    dropped = false;
    redialsEndMs = Long.MAX_VALUE;
  }

  @Override
  public void dying() {
    if (!world.board.stored()) {
      mayBeOver = true;
      redialOwedSinceMs = NONE;
      surelyDrops = 0;
      surelyUnclear = 0;
      if (triggerMs != NONE) {
        reopen();
      }
    }
  }

  boolean redialOwed() {
    long t9Ms = world.settings.t9().toMillis();
    long lifeMs = world.settings.eraseAfter().toMillis();
    return redialOwedSinceMs != NONE
        && now() < redialOwedSinceMs + t9Ms - CONCLUDE_MS
        && now() < referee.oldestLiveTriggerMs() + lifeMs - CONCLUDE_MS;
  }

  @Override
  public void written(String bytes) {
    if (!Referee.isDial(bytes) || world.network.connected()) {
      return;
    }
    if (redialOwedSinceMs != NONE) {
      redialOwedSinceMs = NONE;
      tally.count(Item.REDIALS);
    }
    if (dropped && redialsEndMs == Long.MAX_VALUE) {
      redialsEndMs = now() + world.settings.redialWindow().toMillis() + 30_000;
    }
  }

  @Override
  public void began(Call call) {
    callIsAboutCrash = call.type == 3;
    if (call.incoming || call.unintended) {
      // Another call overwrites the cause, or hurries its reading.
      redialOwedSinceMs = now() < redialOwedSinceMs + CONCLUDE_MS ? NONE : redialOwedSinceMs;
      troubled();
    } else if ((call.emergency() || call.toService()) && !referee.userHasDialled()) {
      referee.require(whyNoDial == null, () -> "a call went out although " + whyNoDial);
      referee.require(now() < redialsEndMs, () -> "a drop is redialled past its window");
      crashUntold &= call.type < 0 ? !referee.dialIsAboutCrash() : call.type != 3;
    }
  }

  @Override
  public void connected(Call call) {
    if (call.emergency() || call.fromPsap) {
      dropped = false;
      redialsEndMs = Long.MAX_VALUE;
    }
  }

  @Override
  public void requested(Call call) {
    if (call.fromPsap) {
      redialOwedSinceMs = NONE;
      mayBeOver = true;
      mostDrops++;
    }
  }

  @Override
  public void received(Call call, Msd msd) {
    crashUntold &= !msd.automatic() || now() < triggerMs + NOTICE_MS || call.incoming;
  }

  @Override
  public void ended(Call call, End end) {
    boolean own = (call.emergency() || call.toService()) && !referee.wasDialledByUser(call);
    if (end == End.NOT_CONNECTED || !own || call.connectedMs < 0) {
      // What seems a typed call may have been the unit's own plain call.
      mostDrops += call.emergency() && call.connectedMs >= 0 ? 1 : 0;
      mayBeOver |= call.emergency() && call.connectedMs >= 0;
      // Only a 16 that a failed set-up has left can make the next one unknown.
      causeIsSuspect |= world.network.mayGiveNormalClearing();
      return;
    }
    boolean inPlainView =
        referee.calmSince(call.startMs)
            && referee.unitCouldTellConnected(call)
            && now() > call.connectedMs + NOTICE_MS;
    boolean covers = triggerMs < now() - NOTICE_MS && (callIsAboutCrash || !crashUntold);
    if (call.toService()) {
      if (inPlainView && covers && end == End.CLEARED && now() > call.connectedMs + 17_000) {
        close("the service cleared its call", !causeIsSuspect);
      }
      mayBeOver |= end == End.CLEARED;
    } else {
      judge(call, end, inPlainView && covers && !call.unintended);
    }
    causeIsSuspect = !inPlainView;
  }

  private void judge(Call call, End end, boolean inPlainView) {
    boolean msdMissing = world.dialect.equals("telit") && call.type >= 0 && call.received.isEmpty();
    boolean unclear = end == End.UNCLEAR || (end == End.CLEARED && msdMissing);
    boolean sure = inPlainView || (end == End.DROPPED && referee.toldTruthSince(call.startMs + 1));
    if (!mayBeOver
        && mostDrops < 10
        && sure
        && (end == End.DROPPED || (unclear && mostDrops == 0))) {
      redialOwedSinceMs = now();
    }
    mayBeOver |= end != End.DROPPED && (!unclear || mostDrops > 0 || !inPlainView) || !sure;
    mostDrops++;
    if (!inPlainView) {
      return;
    }
    dropped = end == End.DROPPED;
    if (unclear) {
      close("an unknown cause came twice", ++surelyUnclear == 2);
    } else if (end == End.DROPPED) {
      close("ten drops have been redialled", ++surelyDrops == 11);
    } else if (end == End.CLEARED) {
      close("the PSAP cleared the call", !causeIsSuspect);
    }
  }

  private void close(String why, boolean surely) {
    if (surely) {
      whyNoDial = why;
      closedAtMs = now();
      crashUntold = false;
      tally.count(Item.ENDINGS_WITHOUT_REDIAL);
    }
  }

  private long now() {
    return world.time.nowMs();
  }
}
