package ecall.ivs.call;

import ecall.ivs.call.Call.Kind;
import ecall.ivs.call.Memory.Stage;
import ecall.ivs.incident.Mode;
import ecall.ivs.incident.Trigger;
import ecall.ivs.line.CallType;
import ecall.ivs.line.Listing;
import org.jspecify.annotations.Nullable;

/** What a call is that was already up: after a restart, or after a dial that seemed to fail. */
record Takeover(Kind kind, @Nullable Incident incident) {
  /** Null for somebody's ordinary call, which is left alone until a trigger needs the line. */
  static @Nullable Takeover of(Listing listing, Context context, Incidents incidents) {
    CallType type = listing.type();
    if (listing.incoming()) {
      Incident called = incidents.awaitingCallBack();
      return called == null ? null : new Takeover(Kind.CALL_BACK, called);
    }
    Incident due = incidents.due();
    if (due != null && belongsTo(due, listing)) {
      return outgoing(due, type, incidents);
    }
    if (!listing.emergency()) {
      return null;
    }
    incidents.dropService();
    Incident known = incidents.current;
    if (known != null && known.stage == Stage.OWED) {
      // A trigger that came while the call was up: it waits as if the unit had placed that call.
      incidents.waiting = incidents.waiting == null || known.crash() ? known : incidents.waiting;
      incidents.current = null;
      context.unsaved = true;
    }
    if (type == null || context.settings.mode() == Mode.TEST) {
      return new Takeover(Kind.PLAIN_EMERGENCY, null);
    }
    Incident incident = incidents.current;
    if (incident == null) {
      incident = new Incident(type == CallType.AUTOMATIC ? Trigger.CRASH : Trigger.SOS, context);
      incidents.current = incident;
      incidents.announce(incident);
    }
    return outgoing(incident, type, incidents);
  }

  private static boolean belongsTo(Incident incident, Listing listing) {
    if (listing.type() != null) {
      return listing.type() == incident.type();
    }
    return incident.attempts > 0 && incident.type().emergency() && listing.emergency();
  }

  private static Takeover outgoing(
      Incident incident, @Nullable CallType type, Incidents incidents) {
    if (type != null) {
      incidents.moduleHolds(incident.id);
      incident.msdTaken(incident.msds.idForDial());
    }
    incident.confirm();
    return new Takeover(Kind.OUTGOING, incident);
  }
}
