package ecall.ivs.call;

import ecall.ivs.call.Destinations.Service;
import ecall.ivs.call.Memory.OnLine;
import ecall.ivs.call.Purpose.Rank;
import ecall.ivs.incident.Incident;
import ecall.ivs.incident.Incidents;
import ecall.ivs.incident.Outcome;
import ecall.ivs.incident.Stage;
import ecall.ivs.line.Call;
import ecall.ivs.line.CallEnd;
import ecall.ivs.line.Dial;
import ecall.ivs.line.Line;
import ecall.ivs.line.Listing;
import ecall.ivs.time.Uptime;
import org.jspecify.annotations.Nullable;

/** Decides who has the module's one line: which call is placed, answered, kept or ended. */
final class Switchboard {
  private final Context context;
  private final Incidents incidents;
  private final Line line;

  /** What the call on the line is for, or else what the last one was for. */
  private @Nullable Purpose purpose;

  private @Nullable PlainCallRequest request;

  /** What the journal says was on the line, until the module has been asked. */
  private OnLine stored = OnLine.NOTHING;

  Switchboard(Context context) {
    this.context = context;
    incidents = context.incidents;
    line = context.line;
  }

  /** Null while the unit has no call. */
  @Nullable Purpose purpose() {
    return line.call() == null ? null : purpose;
  }

  @Nullable Incident incidentOnLine() {
    Purpose onLine = purpose();
    return onLine == null ? null : onLine.incident();
  }

  boolean hasRequest() {
    return request != null;
  }

  /** The caller has checked that the call on the line, if any, gives way. */
  void request(PlainCallRequest next) {
    request = next;
    incidents.dropTest(context.now());
    Call call = line.call();
    if (call != null) {
      call.hangUp();
    }
  }

  void refuseRequest(String reason) {
    PlainCallRequest refused = request;
    request = null;
    if (refused != null) {
      refused.receipt().refused(reason);
    }
  }

  void restore(OnLine onLine) {
    stored = onLine;
  }

  OnLine save() {
    Call call = line.call();
    if (call == null || purpose == null || purpose.incident() != incidents.current()) {
      return stored;
    } else if (purpose instanceof ServiceCall) {
      return OnLine.SERVICE_CALL;
    } else if (purpose instanceof Attempt && call.outgoing()) {
      return call.awaitsTransfer() ? OnLine.CALL_AWAITING_TRANSFER : OnLine.CALL;
    }
    return OnLine.NOTHING;
  }

  /** Does whatever is due. It is called after every event, and is harmless at any time. */
  void advance() {
    Call call = line.call();
    if (call != null && purpose != null) {
      follow(call, purpose);
    }
    if (line.call() == null) {
      allot();
    }
  }

  private void follow(Call call, Purpose onLine) {
    if (onLine.rank() == Rank.ORDINARY && (incidents.waitingIsDue() || helpIsDue())) {
      incidents.dropTest(context.now());
      call.hangUp();
    } else if (incidents.waitingIsDue()) {
      call.stopAskingCause();
    }
    if (call.end() == null) {
      onLine.review(call);
    }
    CallEnd end = call.end();
    if (end == null) {
      return;
    }
    line.release(context.now());
    Attempt nextStep = onLine.ended(call, end);
    if (nextStep != null && !incidents.waitingIsDue() && line.isFree()) {
      purpose = nextStep;
      nextStep.dial();
    }
  }

  private boolean helpIsDue() {
    Incident current = incidents.current();
    return current != null && context.now().hasReached(current.nextAttemptAt());
  }

  /** Gives the line to the first that wants it. */
  private void allot() {
    Uptime now = context.now();
    Incident current = incidents.current();
    if (current != null && current.stage().inCall()) {
      if (purpose == null || purpose.rank() != Rank.ORDINARY) {
        resume(current);
        return;
      }
      // The journal was read late, and another call has had the line since the stored one.
      context.report(current, new Step.Ended(Step.Ending.DROPPED, -1));
      current.ended(Outcome.UNKNOWN, now);
    }
    if (incidents.waitingIsDue()) {
      incidents.beginWaiting(now);
    }
    Listing other = line.otherCall();
    if (other != null && other.ringing() && acceptsCallBack()) {
      answer();
      return;
    } else if (other != null && other.up() && takeOver(other)) {
      return;
    }
    Incident owed = incidents.owed();
    PlainCallRequest next = request;
    if (owed != null && now.hasReached(owed.nextAttemptAt())) {
      refuseRequest("an emergency call went first");
      // While it paused, a dial that seemed to fail may have gone out after all.
      if (owed.attempts() > 0 ? line.claimIfFreeSince(owed.nextAttemptAt()) : line.claim()) {
        dial(owed);
      }
    } else if (next != null && line.claim()) {
      request = null;
      purpose = new PlainCall(context, next.emergency(), next.receipt());
      line.dial(new Dial.Voice(next.number(), true), purpose, now);
    }
  }

  private void resume(Incident incident) {
    purpose =
        incident.stage() == Stage.WITH_SERVICE
            ? new ServiceCall(context)
            : new Attempt(context, incident, null);
    var call =
        new Line.StoredCall(
            incident.stageBegan(),
            incident.lastCall(),
            stored != OnLine.NOTHING,
            stored == OnLine.CALL_AWAITING_TRANSFER);
    stored = OnLine.NOTHING;
    line.resume(call, purpose, context.now());
  }

  /** Callers cannot keep an attempt off the line: one that is due goes between any two of them. */
  private boolean acceptsCallBack() {
    boolean attemptsTurn = purpose instanceof CallBack && helpIsDue();
    return incidents.acceptsCallBack(context.now()) && request == null && !attemptsTurn;
  }

  private void answer() {
    incidents.dropTest(context.now());
    purpose = new CallBack(context);
    line.answer(purpose, context.now());
  }

  private boolean takeOver(Listing listing) {
    // Some modules answer by themselves.
    Purpose callBack = acceptsCallBack() ? new CallBack(context) : null;
    Purpose found = listing.incoming() ? callBack : Takeover.of(listing, stored, context);
    if (found == null) {
      return false;
    }
    stored = OnLine.NOTHING;
    refuseRequest("an emergency call is going on");
    purpose = found;
    line.takeOver(listing, found, context.now());
    return true;
  }

  private void dial(Incident incident) {
    if (stored == OnLine.SERVICE_CALL) {
      incident.leaveService(context.now());
      context.report(incident, new Step.FellBack(Step.Fallback.RESTARTED));
    }
    stored = OnLine.NOTHING;
    Service service = context.destinations.service();
    if (service != null && incident.takeServiceTry()) {
      ServiceCall toService = ServiceCall.begin(incident, service, context);
      if (toService != null) {
        purpose = toService;
        toService.dial(incident, service);
        return;
      }
    }
    Attempt attempt = Attempt.begin(incident, context);
    purpose = attempt;
    if (attempt != null) {
      attempt.dial();
    }
  }
}
