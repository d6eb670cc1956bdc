package ecall.ivs.call;

import ecall.ivs.call.Step.Ending;
import ecall.ivs.incident.Incident;
import ecall.ivs.incident.Outcome;
import ecall.ivs.incident.Rules.Next;
import ecall.ivs.line.Call;
import ecall.ivs.line.CallEnd;
import ecall.ivs.line.CallEnd.Kind;
import ecall.ivs.line.Dial;
import ecall.ivs.line.Listing;
import ecall.msd.Msd;
import org.jspecify.annotations.Nullable;

/** An incident's own call to the PSAP, by one of the {@link Routes}. */
final class Attempt extends Purpose {
  private final boolean forHelp;

  /** Null for a call that was up already, and was taken over. */
  private final @Nullable Dial dial;

  Attempt(Context context, Incident incident, @Nullable Dial dial) {
    super(context);
    forHelp = incident.trigger().asksForHelp();
    this.dial = dial;
  }

  /** The first step of a new attempt. Null, with the attempt over, if nothing can be dialled. */
  static @Nullable Attempt begin(Incident incident, Context context) {
    incident.attemptBegins(context.now());
    Dial dial = Routes.first(incident, context);
    if (dial == null) {
      incident.ended(Outcome.LAST_STEP_FAILED, context.now());
      context.report(incident, new Step.Ended(Ending.NOT_CONNECTED, -1));
      context.receipts.refused(
          "there is nothing to dial: the module's profile has no such call, or call.test_number"
              + " is an emergency number here");
      return null;
    }
    return new Attempt(context, incident, dial);
  }

  void dial() {
    Incident incident = incident();
    if (incident != null && dial != null) {
      var type = context.typeOf(incident, incident.isCrash());
      context.report(incident, new Step.Dialled(incident.attempts(), Routes.routeOf(dial), type));
      if (dialledMsd() != null && context.phone.capabilities().holdsMsd()) {
        context.heldMsd.offered(incident.id());
      }
      context.line.dial(dial, this, context.now());
    }
  }

  @Override
  Rank rank() {
    return forHelp ? Rank.EMERGENCY : Rank.ORDINARY;
  }

  @Override
  @Nullable Incident incident() {
    return forHelp ? context.incidents.current() : context.incidents.test();
  }

  private @Nullable Msd dialledMsd() {
    return dial instanceof Dial.Ecall ecall ? ecall.msd() : null;
  }

  /**
   * A test call or a call to the service that has outlasted a restart must not pass for the eCall.
   */
  @Override
  public boolean isAnotherCall(Listing listing) {
    Incident incident = incident();
    Destinations.Service service = context.destinations.service();
    boolean resumesEmergency = dial == null && incident != null && incident.isEmergency();
    return (resumesEmergency && listing.type() != null && !listing.emergency())
        || (service != null
            && listing.number().equals(service.number())
            && !listing.number().equals(context.destinations.testNumber()));
  }

  @Override
  public void taken() {
    Incident incident = incident();
    Msd msd = dialledMsd();
    if (msd != null) {
      msdSent(msd);
    } else if (incident != null && dial instanceof Dial.Ecall) {
      incident.msdSent(Math.max(1, incident.lastMessageId())); // The module may send one itself.
    }
    context.receipts.taken();
  }

  @Override
  public void connected() {
    Incident incident = incident();
    if (incident != null) {
      incident.connected(context.now());
      report(new Step.Connected());
    }
  }

  @Override
  void review(Call call) {
    Incident incident = incident();
    if (incident == null && !call.connected() && context.incidents.waiting() == null) {
      call.hangUp(); // The incident has turned out to be too old.
      return;
    }
    // A crash needs an automatic MSD, unless this call is about a crash already.
    boolean aboutCrash = incident != null && incident.isCrash();
    if (forHelp && outlastedWaiting(call) && (aboutCrash || !crashIsWaiting())) {
      coverWaiting();
    }
    keepTime(call);
  }

  @Override
  @Nullable Attempt ended(Call call, CallEnd end) {
    Incident incident = incident();
    if (incident == null || call.connected()) {
      settle(end);
      return null;
    }
    boolean refused = end.kind() == Kind.NOT_SUPPORTED;
    if (dialledMsd() != null && !refused) {
      context.heldMsd.offered(incident.id());
    }
    if (end.kind() == Kind.HUNG_UP || !incident.stage().owesCall()) {
      return null;
    }
    Dial next = nextDial(incident, end);
    if (next == null || !refused) {
      report(new Step.Ended(Ending.NOT_CONNECTED, end.cause().code()));
    }
    if (next != null) {
      return new Attempt(context, incident, next);
    }
    if (context.incidents.waiting() == null) {
      context.receipts.refused(refusalOf(end) + "; the unit tries again");
    }
    if (incident.isEmergency()) {
      context.phone.emergencyDialFailed();
    }
    return null;
  }

  private @Nullable Dial nextDial(Incident incident, CallEnd end) {
    boolean lastStep = dial instanceof Dial.Voice;
    Outcome outcome =
        lastStep && end.kind() != Kind.NO_REPLY ? Outcome.LAST_STEP_FAILED : outcomeOf(end);
    Next next = incident.ended(outcome, context.now());
    if (next != Next.NEXT_STEP && next != Next.PLAIN_CALL) {
      return null;
    }
    Dial following = null;
    if (next == Next.NEXT_STEP && dial != null) {
      following = Routes.after(dial, incident, context);
    } else if (!lastStep) {
      following = Routes.plainCall(incident);
    }
    if (following == null) {
      incident.ended(Outcome.LAST_STEP_FAILED, context.now());
    }
    return following;
  }
}
