package ecall.ivs.call;

import ecall.ivs.call.CallStatus.State;
import ecall.ivs.call.Step.Ending;
import ecall.ivs.incident.CallSettings;
import ecall.ivs.incident.Trigger;
import ecall.ivs.line.Cause;
import ecall.ivs.line.Listing;
import ecall.ivs.line.Phone;
import ecall.ivs.line.Phone.Outcome;
import ecall.ivs.line.Transfer;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The way in for every event. Each one is noted between {@code enter} and {@code settle}, which
 * does whatever has become due. One thread at a time may call, with the monotonic time.
 */
public final class Controller implements Phone.Events {
  private static final List<Timer> SHOWN =
      List.of(Timer.SOS_CANCEL, Timer.RETRY, Timer.GIVE_UP, Timer.T2, Timer.T9, Timer.ERASE);

  private final Context context;
  private final Records records;
  private final Incidents incidents;
  private final Switchboard switchboard;
  private final Triggers triggers;

  /** Begins where the memory left off. Nothing is dialled until the module is ready. */
  public Controller(
      CallSettings settings,
      Phone phone,
      Surroundings surroundings,
      Records records,
      Memory memory,
      long nowMs) {
    this.records = records;
    context = new Context(settings, phone, surroundings);
    context.nowMs = nowMs;
    incidents = new Incidents(context);
    switchboard = new Switchboard(context, incidents);
    triggers = new Triggers(context, incidents, switchboard);
    incidents.restore(memory);
    switchboard.resume();
    enter(nowMs);
    settle();
  }

  public void crashSet(long nowMs) {
    enter(nowMs);
    triggers.crashSet();
    settle();
  }

  public void crashCleared(long nowMs) {
    enter(nowMs);
    triggers.crashCleared();
    settle();
  }

  public void sosPressed(long nowMs) {
    enter(nowMs);
    triggers.sosPressed();
    settle();
  }

  public void sosHeld(long nowMs) {
    enter(nowMs);
    triggers.sosHeld();
    settle();
  }

  /** Asks for a manual, test or reconfiguration eCall. */
  public void request(Trigger trigger, Receipt receipt, long nowMs) {
    enter(nowMs);
    triggers.request(trigger, receipt);
    settle();
  }

  /** Asks for a plain call. The caller has checked that the number is one. */
  public void request(String number, boolean emergency, Receipt receipt, long nowMs) {
    enter(nowMs);
    triggers.request(number, emergency, receipt);
    settle();
  }

  @Override
  public void moduleReady(boolean restarted, long nowMs) {
    enter(nowMs);
    switchboard.moduleReady(restarted);
    settle();
  }

  @Override
  public void moduleLost(long nowMs) {
    enter(nowMs);
    switchboard.moduleLost();
    settle();
  }

  @Override
  public void networkFound(long nowMs) {
    enter(nowMs);
    long soonMs = nowMs + context.settings.retryInterval().toMillis();
    if (context.timers.running(Timer.RETRY) && context.timers.deadlineMs(Timer.RETRY) > soonMs) {
      context.timers.set(Timer.RETRY, soonMs);
    }
    settle();
  }

  @Override
  public void ringing(long nowMs) {
    enter(nowMs);
    switchboard.ringing();
    settle();
  }

  @Override
  public void carrierLost(long nowMs) {
    Call call = enter(nowMs);
    if (call != null) {
      call.doubt(true);
    } else if (switchboard.line().taken()) {
      switchboard.line().check();
    }
    settle();
  }

  @Override
  public void msdRequested(long nowMs) {
    Call call = enter(nowMs);
    if (call != null) {
      call.psapHeard();
      call.feed.requested();
    }
    settle();
  }

  @Override
  public void transferred(Transfer result, long nowMs) {
    Call call = enter(nowMs);
    if (call != null) {
      call.psapHeard();
      call.feed.transferred(result);
      if (call.incident != null) {
        context.report(call.incident, new Step.Transferred(result));
      }
    }
    settle();
  }

  @Override
  public void clearDownRequested(long nowMs) {
    Call call = enter(nowMs);
    if (call != null) {
      call.clearDown();
    }
    settle();
  }

  @Override
  public void dialAnswered(Outcome outcome, String detail, long nowMs) {
    Call call = enter(nowMs);
    if (call != null) {
      call.dialAnswered(outcome, detail);
    }
    settle();
  }

  @Override
  public void updateAnswered(Outcome outcome, long nowMs) {
    Call call = enter(nowMs);
    if (call != null) {
      call.feed.answered(outcome);
      call.doubt(false); // It may have crossed the call's end, and started a new one.
    }
    settle();
  }

  @Override
  public void listed(Listing listing, long nowMs) {
    enter(nowMs);
    switchboard.listed(listing);
    settle();
  }

  @Override
  public void causeTold(Cause cause, long nowMs) {
    Call call = enter(nowMs);
    if (call != null) {
      call.causeTold(cause);
    }
    settle();
  }

  /** When {@link #tick} has something to do. */
  public long deadlineMs() {
    return context.timers.nextMs();
  }

  public void tick(long nowMs) {
    // Each timer once at most, whatever it sets.
    for (int i = Timer.values().length; i > 0 && deadlineMs() <= nowMs; i--) {
      Call call = enter(nowMs);
      Timer timer = context.timers.takeDue(nowMs);
      if (timer != null) {
        fire(timer, call);
      }
      settle();
    }
  }

  private void fire(Timer timer, @Nullable Call call) {
    switch (timer) {
      case RETRY -> switchboard.line().check();
      case CHECKPOINT -> context.unsaved = true;
      case POLL -> {
        if (call == null) {
          switchboard.line().pollDue();
        } else {
          call.pollDue();
        }
      }
      case T2 -> {
        if (call != null && (call.incident != null || incidents.waiting != null)) {
          call.interrupt(call.connected ? Ending.T2_EXPIRED : Ending.NOT_CONNECTED);
        } else if (call != null) {
          // A plain call has no T2, until a crash waits behind it.
          context.start(Timer.T2, context.settings.slowRetryInterval().toMillis());
        }
      }
      case RELOAD_MSD -> {
        if (call != null) {
          call.feed.reloadDue();
        }
      }
      case SOS_CANCEL, GIVE_UP, T9, ERASE -> {} // These act by having run out.
    }
  }

  private @Nullable Call enter(long nowMs) {
    context.nowMs = nowMs;
    incidents.review(switchboard.onLine());
    Call call = switchboard.call;
    if (call != null && call.incident != null && !incidents.holds(call.incident)) {
      call.incident = null; // It has been erased. Those who are speaking may go on.
    }
    return call;
  }

  private void settle() {
    switchboard.advance();
    incidents.review(switchboard.onLine());
    incidents.notePositions();
    incidents.setTimers(switchboard.call != null);
    if (context.unsaved) {
      context.unsaved = false;
      records.store(incidents.memory());
    }
    while (!context.steps.isEmpty()) {
      records.happened(context.steps.remove(0));
    }
    RuntimeException failure = context.failure;
    if (failure != null) {
      context.failure = null;
      records.workedAround(failure);
    }
  }

  /** Stores the running time now, for a unit that is about to stop. */
  public void checkpoint(long nowMs) {
    enter(nowMs);
    context.unsaved |= context.timers.running(Timer.CHECKPOINT);
    settle();
  }

  public State state() {
    Call call = switchboard.call;
    if (call != null) {
      return call.connected ? State.CONNECTED : State.DIALLING;
    }
    if (context.timers.running(Timer.SOS_CANCEL)) {
      return State.CANCELLABLE;
    }
    if (incidents.due() != null) {
      return State.WAITING;
    }
    return incidents.awaitingCallBack() != null ? State.AWAITING_CALL_BACK : State.IDLE;
  }

  public CallStatus status(long nowMs) {
    Map<Timer, Long> leftMs = new EnumMap<>(Timer.class);
    for (Timer timer : SHOWN) {
      if (context.timers.running(timer) && (timer != Timer.T2 || switchboard.onLine() != null)) {
        leftMs.put(timer, Math.max(0, context.timers.deadlineMs(timer) - nowMs));
      }
    }
    Incident shown = switchboard.call != null ? switchboard.onLine() : incidents.inHand();
    return shown == null
        ? new CallStatus(state(), null, 0, leftMs)
        : new CallStatus(state(), shown.trigger, shown.attempts, leftMs);
  }
}
