package ecall.ivs.numbers;

import ecall.ivs.incident.Mode;
import ecall.ivs.modem.SimState;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Turns what someone typed (a category, a URN or a number) into what to dial. */
public final class Destination {
  private static final String GENERAL = "112";
  private static final String ECALL = ServiceUrn.SOS + ".ecall";

  private Destination() {}

  /**
   * Why the text is no category, URN or number, or null if it is one. The reason does not repeat
   * the text, so it is safe to print.
   */
  public static @Nullable String syntaxError(String typed) {
    if (isNumber(typed) || ServiceUrn.valid(asUrn(typed))) {
      return null;
    }
    if (asUrn(typed).startsWith("urn:")) {
      return "not an emergency service URN: one looks like urn:service:sos.police";
    }
    if (typed.indexOf('*') >= 0 || typed.indexOf('#') >= 0) {
      return "not a dialable number: codes with * or # are never sent to the module";
    }
    return "not a category (police, ambulance, fire, marine, mountain), a URN or a number (up to "
        + EmergencyNumber.MAX_DIGITS
        + " digits with no spaces, after an optional +)";
  }

  /** Decides by the rules of TS 22.101 10.1. {@code inForce} is the list of emergency numbers. */
  public static Decision decide(
      String typed, List<EmergencyNumber> inForce, Mode mode, SimState sim) {
    String error = syntaxError(typed);
    if (error != null) {
      return new Decision.Invalid(error);
    }
    if (mode != Mode.LIVE) {
      return new Decision.Refused("test mode dials no number, category or URN");
    }
    return isNumber(typed) ? forNumber(typed, inForce, sim) : forService(asUrn(typed), inForce);
  }

  private static Decision forNumber(String number, List<EmergencyNumber> inForce, SimState sim) {
    for (EmergencyNumber each : inForce) {
      if (each.number().equals(number)) {
        return new Decision.Emergency(number);
      }
    }
    if (sim != SimState.ABSENT && sim != SimState.LOCKED) {
      return new Decision.Ordinary(number);
    }
    // A locked SIM's own list may lack 112, and a lock must never block it.
    if (number.equals(GENERAL)) {
      return new Decision.Emergency(number);
    }
    String cause = sim == SimState.ABSENT ? "there is no SIM" : "the SIM is locked";
    return new Decision.Refused(
        cause + ", so only emergency numbers can be called ('ivs numbers' lists them)");
  }

  private static Decision forService(String urn, List<EmergencyNumber> inForce) {
    if (urn.equals(ECALL) || urn.startsWith(ECALL + ".")) {
      return new Decision.Ecall();
    }
    // RFC 5031 3: a service that is not offered falls back to the more general one.
    for (String service = urn; ; service = ServiceUrn.parent(service)) {
      String number = listed(service, Source.NETWORK, inForce);
      if (number == null) {
        number = listed(service, Source.SIM, inForce);
      }
      if (number != null) {
        return new Decision.Emergency(number);
      }
      if (ServiceUrn.SOS.equals(service) || ServiceUrn.SOS.equals(ServiceUrn.parent(service))) {
        return new Decision.Emergency(GENERAL);
      }
    }
  }

  /** The source's number for the service: of several, the one with the fewest other services. */
  private static @Nullable String listed(
      String service, Source source, List<EmergencyNumber> inForce) {
    String best = null;
    int fewest = Integer.MAX_VALUE;
    for (EmergencyNumber each : inForce) {
      List<String> urns = each.urnsFrom(source);
      List<String> here = each.urnsFrom(Source.NETWORK);
      // TS 22.101 10.1, mis-connection in roaming: a home number can mean another service here.
      boolean meansAnother = !here.isEmpty() && !here.contains(service);
      if (urns.contains(service) && !meansAnother && urns.size() < fewest) {
        best = each.number();
        fewest = urns.size();
      }
    }
    return best;
  }

  private static boolean isNumber(String typed) {
    return EmergencyNumber.digits(typed.startsWith("+") ? typed.substring(1) : typed);
  }

  /** A category's URN, and any other text in lower case. */
  private static String asUrn(String typed) {
    String text = typed.toLowerCase(Locale.ROOT);
    for (Category category : Category.values()) {
      if (category.label().equals(text)) {
        return category.urn();
      }
    }
    return text;
  }
}
