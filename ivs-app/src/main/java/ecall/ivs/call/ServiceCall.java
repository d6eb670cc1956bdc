package ecall.ivs.call;

import ecall.ivs.call.Destinations.Service;
import ecall.ivs.call.Step.Ending;
import ecall.ivs.call.Step.Fallback;
import ecall.ivs.incident.Incident;
import ecall.ivs.incident.Outcome;
import ecall.ivs.incident.Stage;
import ecall.ivs.line.Call;
import ecall.ivs.line.CallEnd;
import ecall.ivs.line.Dial;
import ecall.ivs.time.Uptime;
import ecall.msd.Msd;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * An ordinary call to a private service, whose backend gets the MSDs over the fleet link. Every end
 * but a clear-down after a real conversation leaves the incident owed its 112 eCall.
 */
final class ServiceCall extends Purpose {
  private static final Duration MSD_EVERY = Duration.ofSeconds(30);

  private final Duration answerWithin;
  private Uptime nextMsdAt;

  ServiceCall(Context context) {
    super(context);
    Service service = context.destinations.service();
    answerWithin = service == null ? Duration.ZERO : service.answerWithin();
    nextMsdAt = openedAt.plus(MSD_EVERY);
  }

  /** Null, with the reason reported, if the service cannot take this incident now. */
  static @Nullable ServiceCall begin(Incident incident, Service service, Context context) {
    Fallback obstacle = null;
    if (!context.environment.fleetOnline()) {
      obstacle = Fallback.LINK_DOWN;
    } else if (!context.phone.hasUsableSim()) {
      obstacle = Fallback.NO_SIM;
    } else if (!Routes.mayDialOwn(service.number(), context)) {
      obstacle = Fallback.DIAL_FAILED;
    } else if (context.now().hasReached(incident.stageBegan().plus(service.answerWithin()))) {
      obstacle = Fallback.NOT_ANSWERED;
    }
    if (obstacle == null) {
      return new ServiceCall(context);
    }
    context.report(incident, new Step.FellBack(obstacle));
    return null;
  }

  void dial(Incident incident, Service service) {
    incident.attemptBegins(context.now());
    var type = context.typeOf(incident, incident.isCrash());
    report(new Step.Dialled(incident.attempts(), Step.Route.SERVICE, type));
    context.line.dial(new Dial.Voice(service.number(), true), this, context.now());
    sendMsd(incident, false);
  }

  private boolean sendMsd(Incident incident, boolean nextId) {
    nextMsdAt = context.now().plus(MSD_EVERY);
    Msd msd = context.makeMsd(incident, nextId, incident.isCrash() || crashIsWaiting());
    if (msd != null) {
      context.msdSent(incident, msd);
    }
    return msd != null;
  }

  @Override
  Rank rank() {
    return Rank.EMERGENCY;
  }

  @Override
  public void taken() {
    context.receipts.taken();
  }

  /** An earlier call's cause 16, taken for this call's, would cost the 112 eCall. */
  @Override
  public boolean ringWaitsForCause() {
    return true;
  }

  /** The module has no part in this call's MSDs. */
  @Override
  public @Nullable Update makeUpdate(boolean nextId) {
    return null;
  }

  @Override
  void review(Call call) {
    Incident incident = incident();
    if (incident == null) {
      if (!call.connected() || context.incidents.waitingIsDue()) {
        call.hangUp();
      }
      return;
    }
    if (incident.stage() == Stage.OWED && call.connected() && call.everListed()) {
      incident.serviceAnswered(context.now());
      report(new Step.Connected());
    }
    if (incident.stage() == Stage.WITH_SERVICE) {
      serve(incident, call);
    } else if (context.now().hasReached(answerDeadline(incident))) {
      leave(call, Ending.NOT_CONNECTED, Fallback.NOT_ANSWERED);
    } else if (context.now().hasReached(nextMsdAt)) {
      sendMsd(incident, true);
    }
  }

  private void serve(Incident incident, Call call) {
    extendT9(call);
    if (context.now().hasReached(t2(call))) {
      leave(call, Ending.T2_EXPIRED, Fallback.T2_EXPIRED);
    } else if (crashIsWaiting() && outlastedWaiting(call) && context.environment.fleetOnline()) {
      if (sendMsd(incident, true)) {
        coverWaiting();
      }
    } else if (context.now().hasReached(nextMsdAt)) {
      sendMsd(incident, true);
    }
  }

  private Uptime answerDeadline(Incident incident) {
    return incident.stageBegan().plus(answerWithin);
  }

  @Override
  Uptime deadline() {
    Incident incident = incident();
    return incident != null && incident.stage() == Stage.OWED
        ? Uptime.earlier(nextMsdAt, answerDeadline(incident))
        : nextMsdAt;
  }

  /** This is the way out of a voicemail box. */
  @Override
  void sosHeld(Call call) {
    leave(call, Ending.OUTRANKED, Fallback.SOS_HELD);
  }

  private void leave(Call call, Ending ending, Fallback reason) {
    call.hangUp();
    report(new Step.Ended(ending, -1));
    fallBack(reason);
  }

  private void fallBack(Fallback reason) {
    Incident incident = incident();
    if (incident != null) {
      incident.leaveService(context.now());
      report(new Step.FellBack(reason));
    }
  }

  @Override
  @Nullable Attempt ended(Call call, CallEnd end) {
    Incident incident = incident();
    if (incident == null || end.kind() == CallEnd.Kind.HUNG_UP) {
      return null;
    }
    report(new Step.Ended(endingOf(end), end.cause().code()));
    if (incident.stage() != Stage.WITH_SERVICE) {
      fallBack(Fallback.DIAL_FAILED);
    } else if (!wasSeen(call)) {
      fallBack(Fallback.RESTARTED); // It has not been seen since, so its cause proves nothing.
    } else {
      Outcome outcome = outcomeOf(end);
      incident.ended(outcome, context.now());
      if (incident.stage().owesCall()) {
        fallBack(outcome == Outcome.CLEARED_DOWN ? Fallback.CLEARED_EARLY : Fallback.DROPPED);
      }
    }
    return null;
  }
}
