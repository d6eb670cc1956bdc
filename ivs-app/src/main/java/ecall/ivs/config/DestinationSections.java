package ecall.ivs.config;

import ecall.ivs.call.Destinations;
import ecall.ivs.call.Destinations.Service;
import ecall.ivs.config.table.Table;
import ecall.ivs.fleet.FleetSettings;
import ecall.ivs.fleet.Share;
import ecall.ivs.numbers.EmergencyNumbers;
import ecall.vehicle.text.Names;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code call.test_number} and {@code [service]}: the numbers of one's own that the unit calls. */
final class DestinationSections {
  private static final int MAX_DIGITS = 20;

  private DestinationSections() {}

  static Destinations read(
      Table root, List<String> alwaysEmergency, @Nullable FleetSettings fleet) {
    return new Destinations(
        ownNumber(root.table("call"), "test_number", alwaysEmergency),
        service(root, alwaysEmergency, fleet));
  }

  private static @Nullable Service service(
      Table root, List<String> alwaysEmergency, @Nullable FleetSettings fleet) {
    Table service = root.table("service").allow("number", "answer_within", "caller_id");
    if (!service.present()) {
      return null;
    }
    service.require("number", "write the centre's number, such as \"+441632960777\"");
    String number = ownNumber(service, "number", alwaysEmergency);
    String callerId = number(service, "caller_id");
    Duration answerWithin =
        service.duration(
            "answer_within", Duration.ofSeconds(5), Duration.ofMinutes(1), Duration.ofSeconds(20));
    if (fleet == null || fleet.share() != Share.INCIDENTS) {
      service.mistake(
          "needs a working [fleet] table with share = \"incidents\", which carries the MSD");
    }
    return number == null || !service.intact()
        ? null
        : new Service(number, answerWithin, callerId == null ? "" : callerId);
  }

  private static @Nullable String ownNumber(Table table, String key, List<String> alwaysEmergency) {
    String number = number(table, key);
    if (number == null) {
      return null;
    }
    String digits = number.startsWith("+") ? number.substring(1) : number;
    if (EmergencyNumbers.WITHOUT_SIM.contains(digits) || alwaysEmergency.contains(digits)) {
      table.mistake(key, number + " is an emergency number");
      return null;
    }
    return number;
  }

  /** People write spaces and hyphens into a number. */
  private static @Nullable String number(Table table, String key) {
    String text = table.string(key);
    if (text == null) {
      return null;
    }
    String number = text.replace(" ", "").replace("\u00A0", "").replace("-", "");
    int first = number.startsWith("+") ? 1 : 0;
    boolean valid = number.length() > first && number.length() - first <= MAX_DIGITS;
    for (int i = first; i < number.length(); i++) {
      valid &= number.charAt(i) >= '0' && number.charAt(i) <= '9';
    }
    if (!valid) {
      table.mistake(
          key,
          Names.quote(text)
              + " is not a number: write up to "
              + MAX_DIGITS
              + " digits, after an optional +");
    }
    return valid ? number : null;
  }
}
