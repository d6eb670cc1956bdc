package ecall.ivs.cli.setup;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;

/** Reads the status of a running unit, which has the ports and tests them all the time. */
final class UnitCheck {
  private final List<Finding> findings = new ArrayList<>();

  private UnitCheck() {}

  /** The mode is the file's, which may have changed since the unit read it. */
  static List<Finding> of(JsonObject status, String mode) {
    UnitCheck check = new UnitCheck();
    String running = text(status, "mode");
    check.add(
        running.equals(mode)
            ? Finding.ok("unit", "it is running, so the lines below are from its self-test")
            : Finding.failed("unit", "it still runs in " + running + " mode", "Restart the unit."));
    for (JsonElement each : status.getAsJsonArray("faultDetails")) {
      JsonObject fault = each.getAsJsonObject();
      check.add(Finding.failed(text(fault, "name"), text(fault, "cause"), text(fault, "advice")));
    }
    check.module(status);
    check.vehicle(status);
    return check.findings;
  }

  private void module(JsonObject status) {
    String state = text(status, "modem");
    if (!state.equals("ready")) {
      add(Finding.warning("modem", "the module is " + state, "Ask again in a few seconds."));
      return;
    }
    add(Finding.ok("modem", "ready"));
    if (text(status, "sim").equals("ready")) {
      add(Finding.ok("sim", "ready"));
    }
    ModemCheck.ofNetwork(status).forEach(this::add);
  }

  private void vehicle(JsonObject status) {
    JsonObject gnss = status.getAsJsonObject("gnss");
    if (gnss != null) {
      add(GnssCheck.ofFix(gnss.get("fix").getAsBoolean(), gnss.get("trusted").getAsBoolean()));
    }
    JsonObject bus = status.getAsJsonObject("bus");
    if (bus != null && bus.get("frames").getAsLong() > 0) {
      String counts = bus.get("frames") + " frames came, and " + bus.get("e2eFailures");
      add(Finding.ok("bus", counts + " failed E2E"));
    }
    String ignition = text(status, "ignition");
    if (ignition.equals("on")) {
      add(Finding.ok("ignition", "on"));
    } else if (ignition.equals("off")) {
      add(Finding.warning("ignition", "off, so a silent bus is no fault", "Ask again with it on."));
    }
    JsonObject fleet = status.getAsJsonObject("fleet");
    if (fleet != null) {
      String problem = text(fleet, "problem");
      add(
          fleet.get("online").getAsBoolean()
              ? Finding.ok("fleet", "connected to the broker")
              : Finding.brokerAway(problem.isEmpty() ? "not connected to the broker" : problem));
    }
  }

  /** Keeps only the first finding for each part. Faults are added first. */
  private void add(Finding finding) {
    if (findings.stream().noneMatch(other -> other.part().equals(finding.part()))) {
      findings.add(finding);
    }
  }

  private static String text(JsonObject object, String key) {
    return object.has(key) ? object.get(key).getAsString() : "";
  }
}
