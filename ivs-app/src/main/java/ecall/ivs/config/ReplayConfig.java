package ecall.ivs.config;

import ecall.ivs.config.bus.BusSection;
import ecall.ivs.config.table.Problem;
import ecall.ivs.config.table.Problems;
import ecall.ivs.config.table.Table;
import ecall.vehicle.rule.VehicleRules;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;

/**
 * What is needed to try a file's rules on a recording. The file may still lack its devices.
 *
 * @param problems the mistakes and warnings in the rules, and the file's syntax errors
 */
public record ReplayConfig(VehicleRules rules, Duration sosHold, List<Problem> problems) {
  public static ReplayConfig read(Path file) throws ConfigException {
    Problems problems = new Problems();
    Table root = UnitConfig.parse(file, problems);
    BusSection bus = new BusSection(root);
    bus.review();
    if (!root.has("bus")) {
      root.mistake("bus", "is missing, so there are no rules to try");
    }
    return new ReplayConfig(
        bus.rules(), CallSection.sosHoldIn(root.table("call")), problems.take());
  }
}
