package ecall.ivs.call;

import ecall.ivs.call.Call.End;
import ecall.ivs.call.Call.Kind;
import ecall.ivs.call.Memory.Stage;
import ecall.ivs.call.Step.Ending;
import ecall.ivs.line.Cause;
import ecall.ivs.line.Listing;
import ecall.ivs.line.Listing.State;
import org.jspecify.annotations.Nullable;

/** Decides who has the module's one line: which call is placed, answered, kept or ended. */
final class Switchboard {
  @Nullable Call call;

  private final Context context;
  private final Incidents incidents;
  private final PhoneLine line;
  private @Nullable Errand errand;
  private String setUpFailure = "";

  /** A call to a number, between the request and its dial. */
  record Errand(String number, boolean emergency, Receipt receipt) {}

  Switchboard(Context context, Incidents incidents) {
    this.context = context;
    this.incidents = incidents;
    line = new PhoneLine(context);
  }

  PhoneLine line() {
    return line;
  }

  @Nullable Incident onLine() {
    return call == null ? null : call.incident;
  }

  /** Whether the call is one that no trigger ends. */
  boolean callIsForHelp() {
    return call != null
        && (call.incident != null ? call.incident.forHelp() : call.kind != Kind.ORDINARY);
  }

  boolean hasErrand() {
    return errand != null;
  }

  void resume() {
    Incident incident = incidents.current;
    if (incident != null && incident.stage == Stage.IN_CALL) {
      // Whether it was a call-back is not stored. Taken for one, it hides no later crash.
      open(Kind.CALL_BACK, incident).resume();
    }
  }

  void request(Errand next) {
    errand = next;
    incidents.dropService();
    if (call != null) {
      call.interrupt(Ending.OUTRANKED);
    }
  }

  /** Does whatever is due. It is called after every event, and is harmless at any time. */
  void advance() {
    Incident trigger = context.timers.running(Timer.SOS_CANCEL) ? null : incidents.waiting;
    if (call != null && call.end == null && trigger != null && givesWay(call, trigger)) {
      call.interrupt(Ending.OUTRANKED);
    }
    closeIfEnded();
    if (call != null) {
      if (call.up()) {
        call.feed.supply();
      }
      return;
    }
    if (trigger != null) {
      incidents.promote(trigger);
      context.timers.stop(Timer.RETRY);
    }
    Incident due = incidents.due();
    Errand next = errand;
    if (due != null) {
      dropErrand("an emergency call went first");
      if (!context.timers.running(Timer.RETRY) && line.claim()) {
        open(Kind.OUTGOING, due).dial(new Dialler(context, incidents, due));
        closeIfEnded();
      }
    } else if (next != null && line.claim()) {
      errand = null;
      open(next.emergency() ? Kind.PLAIN_EMERGENCY : Kind.ORDINARY, null)
          .dial(next.number(), next.receipt());
    }
  }

  private boolean givesWay(Call ongoing, Incident trigger) {
    if (!callIsForHelp()) {
      return true;
    }
    // A plain call is dialled only once, so it covers the button only when it has connected.
    return trigger.crash()
        ? ongoing.gone()
        : ongoing.kind == Kind.PLAIN_EMERGENCY && !ongoing.connected;
  }

  private Call open(Kind kind, @Nullable Incident incident) {
    context.phone.forget();
    context.timers.stop(Timer.POLL);
    context.timers.stop(Timer.RETRY);
    call = new Call(kind, incident, context, incidents);
    return call;
  }

  private void closeIfEnded() {
    Call over = call;
    End end = over == null ? null : over.end;
    if (over == null || end == null) {
      return;
    }
    call = null;
    context.phone.forget();
    context.timers.stop(Timer.T2);
    context.timers.stop(Timer.RELOAD_MSD);
    Incident incident = over.incident;
    boolean failed = end.ending() == Ending.NOT_CONNECTED;
    if (incident != null && (over.connected || over.kind == Kind.OUTGOING)) {
      context.report(incident, new Step.Ended(end.ending(), end.cause().code()));
      if (over.connected) {
        incident.ended(end.ending(), knownCause(end.cause()));
      } else if (failed && !end.atOnce()) {
        context.start(Timer.RETRY, incident.pauseMs());
      }
      if (over.crashUntold) {
        incident.insist();
      }
    }
    if (failed && !end.atOnce()) {
      failedToConnect(over, end.cause());
    }
    line.released(end.hangUp(), over.kind == Kind.CALL_BACK && failed);
  }

  /** A module may repeat an earlier call's cause, and a connected call had no failed set-up. */
  private boolean knownCause(Cause cause) {
    boolean repeated = !setUpFailure.isEmpty() && cause.text().equals(setUpFailure);
    return cause.kind() != Cause.Kind.UNKNOWN && !repeated;
  }

  private void failedToConnect(Call over, Cause cause) {
    setUpFailure = cause.text();
    Incident incident = over.incident;
    if (over.kind == Kind.PLAIN_EMERGENCY
        || (over.kind == Kind.OUTGOING && incident != null && incident.type().emergency())) {
      context.phone.emergencyDialFailed();
    }
  }

  void listed(Listing listing) {
    if (call == null) {
      if (line.listed(listing, mayAnswer())) {
        found(listing);
      }
    } else if (call.kind != Kind.CALL_BACK && !call.connected && line.stillHeldBy(listing)) {
      call.interrupt(Ending.NOT_CONNECTED);
    } else {
      call.listed(listing);
    }
    if (call != null && listing.state() == State.ACTIVE) {
      coverWaiting(call);
    }
  }

  /** A connected call covers the button; an automatic eCall also covers a second impact. */
  private void coverWaiting(Call ongoing) {
    Incident trigger = incidents.waiting;
    if (trigger == null || !ongoing.up() || !callIsForHelp()) {
      return;
    }
    boolean automatic =
        ongoing.kind == Kind.OUTGOING && ongoing.incident != null && ongoing.incident.crash();
    // The first listing may be from before the impact, and the call over since.
    boolean outlasted = automatic && ++trigger.listingsInCall > 1;
    if (trigger.crash() ? outlasted : !context.timers.running(Timer.SOS_CANCEL)) {
      incidents.dropWaiting();
    }
  }

  /** The module lists a call that this process did not place. */
  private void found(Listing listing) {
    if (listing.state() == State.RINGING) {
      ringing();
      return;
    }
    Takeover takeover = Takeover.of(listing, context, incidents);
    if (takeover != null) {
      dropErrand("an emergency call is going on");
      open(takeover.kind(), takeover.incident()).takeOver(listing);
    }
  }

  void ringing() {
    Incident incident = incidents.awaitingCallBack();
    if (call != null) {
      call.doubt(false);
    } else if (incident != null && mayAnswer()) {
      incidents.dropService();
      open(Kind.CALL_BACK, incident);
      context.phone.answer();
    } else {
      line.ringing();
    }
  }

  private boolean mayAnswer() {
    boolean triggered = incidents.waiting != null && !context.timers.running(Timer.SOS_CANCEL);
    return incidents.awaitingCallBack() != null && !triggered && errand == null && line.ready();
  }

  void moduleLost() {
    dropErrand("the module was lost");
    line.moduleLost();
    if (call != null) {
      call.moduleLost();
    }
  }

  void moduleReady(boolean restarted) {
    context.timers.stop(Timer.RETRY);
    if (restarted) {
      incidents.moduleHolds(0);
    }
    line.moduleReady(call == null);
    if (call != null) {
      call.moduleReady(restarted);
    }
  }

  private void dropErrand(String reason) {
    if (errand != null) {
      errand.receipt().refused(reason);
      errand = null;
    }
  }
}
