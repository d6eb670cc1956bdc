package ecall.ivs.call;

import ecall.ivs.call.Step.Route;
import ecall.ivs.incident.Incident;
import ecall.ivs.line.CallType;
import ecall.ivs.line.Capabilities;
import ecall.ivs.line.Dial;
import ecall.msd.Msd;
import org.jspecify.annotations.Nullable;

/**
 * The steps of an attempt: the eCall with its MSD, the eCall without it, and a plain emergency
 * call. Each method gives the first of them that is possible, or null if none is.
 */
final class Routes {
  static final String EMERGENCY_NUMBER = "112";

  private Routes() {}

  static @Nullable Dial first(Incident incident, Context context) {
    Capabilities module = context.phone.capabilities();
    CallType type = context.typeOf(incident, incident.isCrash());
    String number = type == CallType.TEST ? context.destinations.testNumber() : null;
    if (number != null && !mayDialOwn(number, context)) {
      return null;
    } else if (number != null && !module.testToNumber()) {
      return new Dial.Voice(number, false);
    } else if (!module.ecalls().contains(type)) {
      return plainCall(incident);
    }
    Msd msd = context.makeMsd(incident, false, incident.isCrash());
    var ecall = new Dial.Ecall(type, msd, number);
    return msd != null ? ecall : withoutMsd(ecall, incident, context);
  }

  /** A number from the configuration must never turn out to reach the emergency services. */
  static boolean mayDialOwn(String number, Context context) {
    return context.phone.capabilities().usable() && !context.phone.isEmergencyNumber(number);
  }

  static @Nullable Dial after(Dial refused, Incident incident, Context context) {
    if (!(refused instanceof Dial.Ecall ecall)) {
      return null;
    }
    Msd msd = ecall.msd();
    if (msd == null) {
      return plainCall(incident);
    } else if (msd.additionalData().isPresent()) {
      // The module may have refused only the length of the line.
      Msd shorter = msd.toBuilder().additionalData(null).build();
      return new Dial.Ecall(ecall.type(), shorter, ecall.testNumber());
    }
    return withoutMsd(ecall, incident, context);
  }

  private static @Nullable Dial withoutMsd(Dial.Ecall ecall, Incident incident, Context context) {
    boolean possible =
        context.phone.capabilities().ecallsWithoutMsd().contains(ecall.type())
            && ecall.testNumber() == null
            && !context.heldMsd.mayBeAnothers(incident);
    return possible ? new Dial.Ecall(ecall.type(), null, null) : plainCall(incident);
  }

  static @Nullable Dial plainCall(Incident incident) {
    return incident.isEmergency() ? new Dial.Voice(EMERGENCY_NUMBER, false) : null;
  }

  static Route routeOf(Dial dial) {
    if (dial instanceof Dial.Ecall ecall) {
      return ecall.msd() != null ? Route.ECALL_WITH_MSD : Route.ECALL;
    }
    return Route.VOICE;
  }
}
