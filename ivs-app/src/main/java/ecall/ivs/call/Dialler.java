package ecall.ivs.call;


import ecall.ivs.call.Step.Route;
import ecall.ivs.line.Phone.Outcome;
import ecall.msd.Msd;
import org.jspecify.annotations.Nullable;

/** One attempt to get an incident through: with its MSD, without it, and as a plain call. */
final class Dialler {
  static final long TIMEOUT_MS = 4_000;

  /** Some modules answer only once the far end rings, and any further command aborts the dial. */
  static final long PATIENT_TIMEOUT_MS = 15_000;

  private static final String EMERGENCY_NUMBER = "112";

  private final Context context;
  private final Incidents incidents;
  private final Incident incident;
  private Route route = Route.ECALL_WITH_MSD;
  private @Nullable Msd msd;
  private boolean patient;

  Dialler(Context context, Incidents incidents, Incident incident) {
    this.context = context;
    this.incidents = incidents;
    this.incident = incident;
  }

  /** False if there is no step to take. */
  boolean begin() {
    incident.attempts++;
    msd = incident.msdForDial();
    if (msd == null) {
      return nextStep();
    }
    dial();
    return true;
  }

  /** The dial did not start a call. False if the attempt is over. */
  boolean goOn(Outcome outcome) {
    if (outcome == Outcome.FAILED && !incident.dialFailedBefore) {
      // That is the network's word, and no refusal: the MSD is given up only if it comes again.
      incident.dialFailedBefore = true;
      return false;
    }
    if (outcome == Outcome.SILENCE && !patient) {
      patient = true;
      dial();
      return true;
    }
    return nextStep();
  }

  private boolean nextStep() {
    msd = msd == null ? null : IncidentMsd.shortened(msd);
    if (msd == null) {
      boolean staleMsd = incidents.msdHeldFor != 0 && incidents.msdHeldFor != incident.id;
      if (route == Route.ECALL_WITH_MSD && !staleMsd) {
        route = Route.ECALL;
      } else if (route != Route.VOICE && incident.type().emergency()) {
        route = Route.VOICE;
      } else {
        return false;
      }
    }
    dial();
    return true;
  }

  private void dial() {
    long timeoutMs = patient ? PATIENT_TIMEOUT_MS : TIMEOUT_MS;
    if (route == Route.VOICE) {
      context.phone.dialNumber(EMERGENCY_NUMBER, timeoutMs);
    } else {
      context.phone.dialEcall(incident.type(), msd == null ? null : msd.encode(), timeoutMs);
    }
    context.report(incident, new Step.Dialled(incident.attempts, route, incident.type()));
  }

  /** The module has, or may have, acted on the dial. */
  void mayBeTaken() {
    if (msd != null) {
      incidents.moduleMayHold(incident.id);
    }
  }

  /** The dial has started a call. Returns the MSD that went with it. */
  @Nullable Msd taken() {
    if (route != Route.VOICE) {
      incident.msdTaken(incident.msds.idForDial());
    }
    if (msd != null) {
      incidents.moduleHolds(incident.id);
      context.report(incident, new Step.MsdSent(msd.encode()));
    }
    return msd;
  }
}
