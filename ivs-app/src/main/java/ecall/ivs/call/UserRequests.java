package ecall.ivs.call;

import ecall.ivs.call.Purpose.Rank;
import ecall.ivs.incident.Incident;
import ecall.ivs.incident.Incidents;
import ecall.ivs.incident.Mode;
import ecall.ivs.incident.Trigger;
import ecall.ivs.line.Call;
import org.jspecify.annotations.Nullable;

/** Grants or refuses what people ask for with {@code ivs call} and {@code ivs hangup}. */
final class UserRequests {
  private static final String EMERGENCY_FIRST = "an emergency call is going on";

  private final Context context;
  private final Incidents incidents;
  private final Switchboard switchboard;

  UserRequests(Context context, Switchboard switchboard) {
    this.context = context;
    this.switchboard = switchboard;
    incidents = context.incidents;
  }

  /** Returns whether it has become a trigger. */
  boolean ecall(Trigger trigger, Receipt receipt) {
    String refusal =
        switch (trigger) {
          case CRASH -> "only the vehicle can report a crash";
          case SOS -> speakingToPsap() ? EMERGENCY_FIRST : null;
          case TEST, RECONFIGURATION -> refusalOfLesserCall();
        };
    if (refusal != null) {
      receipt.refused(refusal);
      return false;
    }
    incidents.dropTest(context.now());
    incidents.trigger(trigger, context.now());
    context.receipts.add(receipt);
    return true;
  }

  void plainCall(PlainCallRequest request) {
    String refusal;
    if (context.settings.mode() == Mode.TEST) {
      refusal = "test mode dials no number";
    } else if (!context.line.moduleReady()) {
      refusal = "the module is not ready";
    } else if (request.emergency()) {
      refusal = onLine(Rank.EMERGENCY) || switchboard.hasRequest() ? EMERGENCY_FIRST : null;
    } else {
      refusal = refusalOfLesserCall();
    }
    if (refusal == null) {
      switchboard.request(request);
    } else {
      request.receipt().refused(refusal);
    }
  }

  /** Ends a call that is no emergency, and the trying for one. In test mode that is any eCall. */
  void hangUp(Receipt receipt) {
    Purpose purpose = switchboard.purpose();
    Call call = context.line.call();
    boolean live = context.settings.mode() == Mode.LIVE;
    if ((live && incidents.helpIsOwed())
        || (purpose != null
            && purpose.rank() != Rank.ORDINARY
            && (live || purpose instanceof PlainCall))) {
      receipt.refused("only the far end may end an emergency call");
      return;
    }
    boolean cancelled = cancel(incidents.test());
    if (!live) {
      cancelled |= cancel(incidents.current());
      cancelled |= cancel(incidents.waiting());
    }
    if (call != null) {
      call.hangUp();
    }
    if (call != null || cancelled) {
      receipt.taken();
    } else {
      receipt.refused("there is no call to end");
    }
  }

  private boolean cancel(@Nullable Incident incident) {
    if (incident == null || incident.stage().isOver()) {
      return false;
    }
    incidents.cancel(incident, context.now());
    return true;
  }

  private boolean onLine(Rank rank) {
    Purpose purpose = switchboard.purpose();
    return purpose != null && purpose.rank() == rank;
  }

  private boolean speakingToPsap() {
    Call call = context.line.call();
    return call != null
        && call.speaking()
        && onLine(Rank.EMERGENCY)
        && !(switchboard.purpose() instanceof ServiceCall);
  }

  private @Nullable String refusalOfLesserCall() {
    if (incidents.helpIsOwed() || onLine(Rank.EMERGENCY)) {
      return EMERGENCY_FIRST;
    }
    return context.line.call() != null || switchboard.hasRequest() ? "a call is going on" : null;
  }
}
