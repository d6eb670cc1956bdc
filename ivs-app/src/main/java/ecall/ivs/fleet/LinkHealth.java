package ecall.ivs.fleet;

import ecall.ivs.fleet.mqtt.LinkException;
import ecall.ivs.health.Fault;
import ecall.ivs.health.FaultSink;
import ecall.ivs.log.LogProvider;
import java.util.StringJoiner;

/**
 * Decides when the link is a fault: only when someone has to act. A refused login, a wrong
 * certificate and a broken disk are faults. A broker that cannot be reached is none, since vehicles
 * leave coverage every day.
 */
final class LinkHealth {
  static final String RETAIN_REFUSED =
      "the broker refuses a retained status; allow it there, or set fleet.retain_status = false";

  // Bad coverage drops a connection too, but hardly this often in a row with no time-out between.
  private static final int HANG_UPS_FOR_A_FAULT = 5;

  private final FaultSink faults;
  private String brokerFault = "";
  private String retainFault = "";
  private String diskFault = "";
  private String eventFault = "";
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
    setProblem("");
  }

  /** The broker has taken all that the unit had to publish. */
  synchronized void working() {
    hangUps = 0;
    brokerFault = "";
    report();
  }

  /** Whether the broker took the status only once it was no longer retained. */
  synchronized void retainRefused(boolean refused) {
    retainFault = refused ? RETAIN_REFUSED : "";
    report();
  }

  synchronized void failed(LinkException failure) {
    setProblem(failure.reason());
    hangUps = failure.kind() == LinkException.Kind.HUNG_UP ? hangUps + 1 : 0;
    if (failure.kind() == LinkException.Kind.REFUSED) {
      brokerFault = failure.reason();
    } else if (hangUps >= HANG_UPS_FOR_A_FAULT) {
      brokerFault = failure.reason() + ", at every attempt; check the broker's log and access list";
    }
    report();
  }

  /** A bug ended the publisher's work, which starts again. */
  synchronized void publisherFailed(Throwable bug) {
    brokerFault = "the link failed with " + describe(bug);
    setProblem(brokerFault);
    report();
  }

  /** A bug has cost an event. Nothing brings that back, so the fault lasts until a restart. */
  synchronized void eventLost(Throwable bug) {
    eventFault = "an event was lost to " + describe(bug);
    report();
  }

  /** Names a bug and its place. Its message might hold anything, so it is left out. */
  static String describe(Throwable bug) {
    StackTraceElement[] trace = bug.getStackTrace();
    return bug.getClass().getName() + (trace.length > 0 ? " at " + trace[0] : "");
  }

  synchronized void stopped() {
    problem = "stopped";
  }

  /** An empty cause means that the outbox works. */
  synchronized void disk(String cause) {
    diskFault = cause;
    report();
  }

  private void setProblem(String now) {
    if (!now.equals(problem)) {
      problem = now;
      LogProvider.logger("fleet").info("fleet link {}", now.isEmpty() ? "up" : "down: " + now);
    }
  }

  private void report() {
    StringJoiner causes = new StringJoiner("; ");
    for (String each : new String[] {brokerFault, retainFault, diskFault, eventFault}) {
      if (!each.isEmpty()) {
        causes.add(each);
      }
    }
    String cause = causes.toString();
    if (cause.equals(raised)) {
      return;
    }
    raised = cause;
    if (cause.isEmpty()) {
      faults.clear(Fault.FLEET);
    } else if (diskFault.isEmpty() && eventFault.isEmpty()) {
      faults.raise(Fault.FLEET, cause);
    } else {
      // These two come with an event, so a line in the log would date an eCall for ever.
      faults.raiseUnlogged(Fault.FLEET, cause);
    }
  }
}
