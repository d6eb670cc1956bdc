package ecall.ivs.fleet;

import ecall.ivs.fleet.mqtt.LinkException;
import ecall.ivs.health.Fault;
import ecall.ivs.health.FaultSink;
import org.slf4j.LoggerFactory;

/**
 * Decides when the link is a fault, and so lights the lamp: only when someone has to act. A refused
 * login, a wrong certificate and a broken disk are faults. A broker that cannot be reached is none,
 * since vehicles leave coverage every day.
 */
final class LinkHealth {
  // Bad coverage drops a connection too, but hardly this often in a row with no time-out between.
  private static final int HANG_UPS_FOR_A_FAULT = 5;

  private final FaultSink faults;
  private String brokerFault = "";
  private String diskFault = "";
  private String raised = "";
  private int hangUps;
  private volatile String problem = "not connected yet";

  LinkHealth(FaultSink faults) {
    this.faults = faults;
  }

  /** Why the link is down; empty while it is up. */
  String problem() {
    return problem;
  }

  void connected() {
    tell("");
  }

  /** The broker takes what the unit publishes. */
  synchronized void working() {
    hangUps = 0;
    brokerFault = "";
    report();
  }

  synchronized void failed(LinkException failure) {
    tell(failure.reason());
    hangUps = failure.kind() == LinkException.Kind.HUNG_UP ? hangUps + 1 : 0;
    if (failure.kind() == LinkException.Kind.REFUSED) {
      brokerFault = failure.reason();
    } else if (hangUps >= HANG_UPS_FOR_A_FAULT) {
      brokerFault = failure.reason() + ", at every attempt; check the broker's log and access list";
    }
    report();
  }

  /** A mistake in the link's own code. Its message might hold anything, so it is left out. */
  synchronized void broke(Throwable error) {
    StackTraceElement[] trace = error.getStackTrace();
    brokerFault =
        "the link failed with "
            + error.getClass().getName()
            + (trace.length > 0 ? " at " + trace[0] : "");
    tell(brokerFault);
    report();
  }

  synchronized void stopped() {
    problem = "stopped";
  }

  /** An empty cause means that the disk works. */
  synchronized void disk(String cause) {
    diskFault = cause;
    report();
  }

  private void tell(String now) {
    if (!now.equals(problem)) {
      problem = now;
      LoggerFactory.getLogger(FleetLink.class)
          .info("fleet link {}", now.isEmpty() ? "up" : "down: " + now);
    }
  }

  private void report() {
    String cause =
        brokerFault + (brokerFault.isEmpty() || diskFault.isEmpty() ? "" : "; ") + diskFault;
    if (cause.equals(raised)) {
      return;
    }
    raised = cause;
    if (cause.isEmpty()) {
      faults.clear(Fault.FLEET);
    } else {
      faults.raise(Fault.FLEET, cause);
    }
  }
}
