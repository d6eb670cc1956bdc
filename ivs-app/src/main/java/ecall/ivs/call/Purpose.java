package ecall.ivs.call;

import ecall.ivs.call.Step.Ending;
import ecall.ivs.incident.Incident;
import ecall.ivs.incident.Outcome;
import ecall.ivs.line.Call;
import ecall.ivs.line.CallEnd;
import ecall.ivs.line.CallListener;
import ecall.ivs.line.Transfer;
import ecall.ivs.time.Uptime;
import ecall.msd.Msd;
import org.jspecify.annotations.Nullable;

/** What the call on the line is for. It says what that call's events mean for the incidents. */
abstract sealed class Purpose implements CallListener
    permits Attempt, CallBack, PlainCall, ServiceCall {

  /** Who may end a call from this side. */
  enum Rank {
    /** A test call or an ordinary call, which any trigger ends. */
    ORDINARY,
    /** An incoming call that has not asked for an MSD. It may be the PSAP, or anyone. */
    UNVERIFIED,
    EMERGENCY
  }

  final Context context;
  final Uptime openedAt;

  Purpose(Context context) {
    this.context = context;
    openedAt = context.now();
  }

  abstract Rank rank();

  /** The incident whose call this is. Null if there is none, or it has been erased. */
  @Nullable Incident incident() {
    return context.incidents.current();
  }

  /** Does what is due. It is called after every event, until the call has an end. */
  abstract void review(Call call);

  /** Returns what is to be dialled at once, if anything. */
  abstract @Nullable Attempt ended(Call call, CallEnd end);

  void sosHeld(Call call) {}

  /** When {@link #review} has something to do besides T2. */
  Uptime deadline() {
    return Uptime.NEVER;
  }

  /** A call that rings for ever gets as long as one that connects. */
  Uptime t2(Call call) {
    return (call.connected() ? call.connectedAt() : openedAt).plus(context.settings.t2());
  }

  @Override
  public @Nullable Update makeUpdate(boolean nextId) {
    Incident incident = incident();
    if (incident == null) {
      return null;
    }
    boolean automatic = incident.isCrash() || crashIsWaiting();
    Msd msd = context.makeMsd(incident, nextId, automatic);
    context.heldMsd.offered(incident.id());
    return msd == null ? null : new Update(context.typeOf(incident, automatic), msd);
  }

  @Override
  public void msdSent(Msd msd) {
    Incident incident = incident();
    if (incident != null) {
      context.heldMsd.taken(incident);
      context.msdSent(incident, msd);
    }
  }

  @Override
  public void msdDelivered(Msd msd) {
    if (msd.automatic() && crashIsWaiting() && rank() == Rank.EMERGENCY) {
      coverWaiting();
    }
  }

  @Override
  public void transferred(Transfer result) {
    report(new Step.Transferred(result));
  }

  final boolean crashIsWaiting() {
    Incident waiting = context.incidents.waiting();
    return waiting != null && waiting.isCrash();
  }

  /** Whether a trigger waits, and people were provably speaking in this call after it came. */
  final boolean outlastedWaiting(Call call) {
    Incident waiting = context.incidents.waiting();
    return waiting != null && call.speaking() && waiting.triggeredAt().isBefore(call.lastUpAt());
  }

  final void coverWaiting() {
    Incident covered = context.incidents.waiting();
    context.incidents.coverWaiting(context.now());
    if (covered == context.incidents.current()) {
      report(new Step.Connected()); // It has taken the place of the incident that dialled.
    }
    context.receipts.taken();
  }

  /** Whether this run has seen the call up. One that was resumed may be long over. */
  final boolean wasSeen(Call call) {
    return call.lastUpAt().hasReached(openedAt);
  }

  final void extendT9(Call call) {
    Incident incident = incident();
    if (incident != null && call.connected() && wasSeen(call)) {
      incident.callWasUp(call.lastUpAt());
    }
  }

  /** Keeps T9 running from the end of the call, and hangs up at T2. */
  final void keepTime(Call call) {
    Incident incident = incident();
    extendT9(call);
    if (context.now().hasReached(t2(call))) {
      call.hangUp();
      report(new Step.Ended(call.connected() ? Ending.T2_EXPIRED : Ending.NOT_CONNECTED, -1));
      if (incident != null && incident.stage().inCall()) {
        incident.ended(Outcome.T2_EXPIRED, context.now());
      }
    }
  }

  /** Reports the end of a connected call, and gives it to an incident that was in that call. */
  final void settle(CallEnd end) {
    Incident incident = incident();
    if (incident == null || end.kind() == CallEnd.Kind.HUNG_UP) {
      return;
    }
    report(new Step.Ended(endingOf(end), end.cause().code()));
    if (incident.stage().inCall()) {
      incident.ended(outcomeOf(end), context.now());
    }
  }

  final void report(Step step) {
    Incident incident = incident();
    if (incident != null) {
      context.report(incident, step);
    }
  }

  static Outcome outcomeOf(CallEnd end) {
    return switch (end.kind()) {
      case NOT_SUPPORTED -> Outcome.NOT_SUPPORTED;
      case UNAVAILABLE -> Outcome.UNAVAILABLE;
      case REJECTED -> Outcome.REJECTED;
      case NO_REPLY -> Outcome.NO_REPLY;
      case CLEARED_DOWN -> Outcome.CLEARED_DOWN;
      case DROPPED -> Outcome.DROPPED;
      case UNKNOWN, HUNG_UP -> Outcome.UNKNOWN;
    };
  }

  static Ending endingOf(CallEnd end) {
    return switch (end.kind()) {
      case NOT_SUPPORTED, UNAVAILABLE, REJECTED, NO_REPLY -> Ending.NOT_CONNECTED;
      case CLEARED_DOWN -> Ending.CLEARED_DOWN;
      case DROPPED, UNKNOWN -> Ending.DROPPED;
      case HUNG_UP -> Ending.CANCELLED;
    };
  }

  /** Why a dial did not start a call, for whoever asked for it. */
  static String refusalOf(CallEnd end) {
    if (!end.detail().isEmpty()) {
      return "the module refused the dial (" + end.detail() + ")";
    }
    return switch (end.kind()) {
      case NO_REPLY -> "the module did not answer the dial";
      case HUNG_UP -> "the call was ended before the module had taken it";
      default -> "the call did not get through";
    };
  }
}
