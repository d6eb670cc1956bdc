package ecall.ivs.config;

import ecall.ivs.config.table.Problem;
import ecall.ivs.health.Fault;
import ecall.ivs.health.Faults;
import java.util.List;

/** Turns the mistakes in a configuration into the fault {@code config}. */
public final class ConfigFault {
  /** Without these parts the unit still calls 112, with a whole MSD. */
  private static final List<String> MINOR_PARTS =
      List.of("fleet", "service", "indicator", "power", "control_socket");

  private ConfigFault() {}

  /**
   * Raises the fault if there is any mistake. It names the first one that can cost a call or its
   * MSD. If there is none of those, it is minor.
   */
  public static void raise(List<Problem> problems, Faults faults) {
    Problem firstMinor = null;
    for (Problem problem : problems) {
      if (problem.warning()) {
        continue;
      }
      if (!isMinor(problem)) {
        faults.raise(Fault.CONFIG, problem.toString());
        return;
      }
      firstMinor = firstMinor == null ? problem : firstMinor;
    }
    if (firstMinor != null) {
      faults.raiseMinor(Fault.CONFIG, firstMinor.toString());
    }
  }

  // A message begins with its key's full name. A syntax error has none, and may hide any key.
  private static boolean isMinor(Problem problem) {
    for (String part : MINOR_PARTS) {
      if (problem.message().startsWith(part + ".") || problem.message().startsWith(part + ":")) {
        return true;
      }
    }
    return false;
  }
}
