package ecall.ivs.cli.unit;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import ecall.vehicle.text.Names;
import java.util.Locale;
import java.util.StringJoiner;

/** The unit's status for people. */
final class StatusText {
  private final StringBuilder page = new StringBuilder();

  private StatusText() {}

  static String of(JsonObject status) {
    StatusText text = new StatusText();
    text.row("Mode", text(status, "mode"));
    text.call(status.getAsJsonObject("call"));
    text.row(
        "Indicator", text(status, "indicator") + (flag(status, "muted") ? ", radio muted" : ""));
    text.row("Module", text(status, "modem"));
    text.row("Network", network(status.getAsJsonObject("network")));
    text.row("SIM", text(status, "sim") + (flag(status, "ecallOnlySim") ? ", for eCall only" : ""));
    text.row("Ignition", text(status, "ignition"));
    text.row("GNSS", status.has("gnss") ? gnss(status.getAsJsonObject("gnss")) : "no receiver");
    if (status.has("bus")) {
      text.row("Bus", bus(status.getAsJsonObject("bus")));
    }
    if (status.has("fleet")) {
      text.row("Fleet", fleet(status.getAsJsonObject("fleet")));
    }
    if (status.has("hashes")) {
      JsonObject hashes = status.getAsJsonObject("hashes");
      text.row("Software", text(status, "version") + ", SHA-256 " + text(hashes, "software"));
      text.row("Config", "SHA-256 " + text(hashes, "configuration"));
    }
    text.faults(status.getAsJsonArray("faultDetails"));
    return text.page.toString();
  }

  private void call(JsonObject call) {
    String why = " (" + text(call, "trigger") + ", attempt " + text(call, "attempt") + ")";
    row("Call", text(call, "state").replace('-', ' ') + (call.has("trigger") ? why : ""));
    StringJoiner timers = new StringJoiner(", ");
    for (JsonElement each : call.getAsJsonArray("timers")) {
      JsonObject timer = each.getAsJsonObject();
      timers.add(text(timer, "name") + " in " + span(timer.get("remainingMs").getAsLong()));
    }
    if (timers.length() > 0) {
      row("Timers", timers.toString());
    }
  }

  private static String network(JsonObject network) {
    return text(network, "registration").replace('-', ' ')
        + (network.has("mcc") ? ", " + text(network, "mcc") + "-" + text(network, "mnc") : "")
        + (network.has("signalDbm") ? ", " + text(network, "signalDbm") + " dBm" : "")
        + ims(network);
  }

  private static String ims(JsonObject network) {
    if (!network.has("imsEmergency")) {
      return "";
    }
    return flag(network, "imsEmergency")
        ? ", emergency calls over IMS"
        : ", no emergency calls over IMS";
  }

  private static String gnss(JsonObject gnss) {
    if (!gnss.has("fixAgeMs")) {
      return "no fix yet";
    }
    String age = span(gnss.get("fixAgeMs").getAsLong());
    return "fix " + age + " old, " + (flag(gnss, "trusted") ? "trusted" : "not trusted");
  }

  private static String bus(JsonObject bus) {
    return "%s frames, %s errors, %s failed E2E"
        .formatted(text(bus, "frames"), text(bus, "errors"), text(bus, "e2eFailures"));
  }

  private static String fleet(JsonObject fleet) {
    return "%s; %s events sent, %s waiting, %s expired, %s dropped"
        .formatted(
            flag(fleet, "online") ? "online" : "offline (" + text(fleet, "problem") + ")",
            text(fleet, "sent"),
            text(fleet, "waiting"),
            text(fleet, "expired"),
            text(fleet, "dropped"));
  }

  private void faults(JsonArray faults) {
    if (faults.isEmpty()) {
      row("Faults", "none");
    }
    for (JsonElement each : faults) {
      JsonObject fault = each.getAsJsonObject();
      row(
          "Fault",
          text(fault, "name")
              + (flag(fault, "minor") ? " (minor): " : ": ")
              + text(fault, "cause"));
      row("", text(fault, "advice"));
    }
  }

  private static String span(long ms) {
    long seconds = ms / 1000;
    if (seconds < 10) {
      return seconds + "." + ms / 100 % 10 + " s";
    } else if (seconds < 120) {
      return seconds + " s";
    }
    return seconds < 7200
        ? seconds / 60 + " min"
        : seconds / 3600 + " h " + seconds / 60 % 60 + " min";
  }

  private void row(String label, String value) {
    page.append(String.format(Locale.ROOT, "%-10s %s", label, value)).append('\n');
  }

  /** A cause can quote a device or a broker, which must not steer the terminal. */
  private static String text(JsonObject json, String key) {
    return json.has(key) ? Names.printable(json.get(key).getAsString()) : "";
  }

  private static boolean flag(JsonObject json, String key) {
    return json.has(key) && json.get(key).getAsBoolean();
  }
}
