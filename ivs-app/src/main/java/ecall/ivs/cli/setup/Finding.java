package ecall.ivs.cli.setup;

import ecall.ivs.health.Fault;

/**
 * What {@code ivs doctor} found out about one part.
 *
 * @param advice what to do; empty if all is well
 */
record Finding(Verdict verdict, String part, String text, String advice) {
  enum Verdict {
    OK,
    /** A call can be made, but not as well as it could. */
    WARNING,
    FAILED
  }

  static Finding ok(String part, String text) {
    return new Finding(Verdict.OK, part, text, "");
  }

  static Finding warning(String part, String text, String advice) {
    return new Finding(Verdict.WARNING, part, text, advice);
  }

  static Finding failed(String part, String text, String advice) {
    return new Finding(Verdict.FAILED, part, text, advice);
  }

  static Finding brokerAway(String cause) {
    return failed(Fault.FLEET.label(), cause, "Check fleet.broker, and the data connection.");
  }

  /** A failure under the name, and with the advice, that the running unit would give it. */
  static Finding of(Fault fault, String cause) {
    String advice = fault.advice();
    if (cause.contains("may not be read")) {
      advice = "Add this user to the device's group, which 'ls -lL' shows, and log in again.";
    } else if (cause.contains("in use by another program")) {
      advice = "Stop the program that 'fuser -v' names for it: often ModemManager, gpsd or a unit.";
    } else if (cause.contains("slcan_dialect")) {
      advice =
          "Set bus.slcan_dialect for the adapter's firmware, and check its port and slcan_baud.";
    }
    return failed(fault.label(), cause, advice);
  }
}
