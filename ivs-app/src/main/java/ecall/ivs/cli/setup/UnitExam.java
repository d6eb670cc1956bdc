package ecall.ivs.cli.setup;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import ecall.ivs.health.Fault;
import java.util.ArrayList;
import java.util.List;

/** Reads the status of a running unit, which has the ports and tests them all the time. */
final class UnitExam {
  private UnitExam() {}

  static List<Finding> of(JsonObject status) {
    List<Finding> findings = new ArrayList<>();
    findings.add(Finding.ok("unit", "it is running, and this is its own self-test"));
    for (JsonElement name : status.getAsJsonArray("faults")) {
      findings.add(fault(name.getAsString(), "the unit reports a fault"));
    }
    return findings;
  }

  private static Finding fault(String label, String cause) {
    for (Fault fault : Fault.values()) {
      if (fault.label().equals(label)) {
        return Finding.of(fault, cause);
      }
    }
    return Finding.failed(label, cause, "See the unit's log.");
  }
}
