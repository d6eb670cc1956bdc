package ecall.ivs.call;

import ecall.ivs.call.Memory.OnLine;
import ecall.ivs.incident.Incident;
import ecall.ivs.incident.Incidents;
import ecall.ivs.incident.Mode;
import ecall.ivs.incident.Trigger;
import ecall.ivs.line.CallType;
import ecall.ivs.line.Listing;
import org.jspecify.annotations.Nullable;

/** Finds what an outgoing call is for that is already up, as it may be after a restart. */
final class Takeover {
  private Takeover() {}

  /**
   * Null for somebody's ordinary call, which is left alone until a trigger needs the line.
   *
   * @param stored what the journal says was on the line, if this is the first listing since
   */
  static @Nullable Purpose of(Listing listing, OnLine stored, Context context) {
    Incidents incidents = context.incidents;
    Incident owed = incidents.owed();
    if (owed != null && stored == OnLine.SERVICE_CALL) {
      return owed.attempts() > 0 && !listing.emergency() ? new ServiceCall(context) : null;
    } else if (owed != null && belongsTo(owed, listing, stored, context)) {
      return attemptOf(owed, listing, context);
    } else if (!listing.emergency()) {
      return null;
    }
    incidents.dropTest(context.now());
    CallType type = listing.type();
    if (type == null || context.settings.mode() == Mode.TEST || incidents.helpIsOwed()) {
      return new PlainCall(context, true, null);
    }
    if (incidents.current() == null) {
      // An eCall is up and the journal knows nothing of it. Its PSAP still needs MSDs.
      incidents.found(type == CallType.AUTOMATIC ? Trigger.CRASH : Trigger.SOS, context.now());
    }
    Incident current = incidents.current();
    return current == null ? null : attemptOf(current, listing, context);
  }

  private static boolean belongsTo(Incident owed, Listing listing, OnLine stored, Context context) {
    if (listing.type() != null) {
      return listing.type() == context.typeOf(owed, owed.isCrash());
    } else if (owed.attempts() == 0) {
      return false;
    } else if (listing.emergency()) {
      return owed.isEmergency();
    }
    return stored != OnLine.NOTHING && (listing.number().isEmpty() || !owed.isEmergency());
  }

  private static Attempt attemptOf(Incident incident, Listing listing, Context context) {
    if (listing.type() != null) {
      context.heldMsd.taken(incident);
      incident.msdSent(Math.max(1, incident.lastMessageId()));
    }
    return new Attempt(context, incident, null);
  }
}
