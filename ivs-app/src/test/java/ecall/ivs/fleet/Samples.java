package ecall.ivs.fleet;

import ecall.ivs.call.IncidentEvent;
import ecall.ivs.call.Step;
import ecall.ivs.fleet.v1.Event;
import ecall.ivs.health.Fault;
import ecall.ivs.health.FaultSink;
import ecall.ivs.incident.Mode;
import ecall.ivs.incident.Trigger;
import ecall.ivs.line.CallType;
import java.time.Duration;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.awaitility.Awaitility;
import org.awaitility.core.ThrowingRunnable;

/** What the fleet's tests have in common. */
public final class Samples {
  /** The worked example of EN 15722. */
  public static final String MSD_HEX =
      "0324101A01C614A2873C52ABA870010010089AF166285C59A4C86408FE29C16C01054010F010";

  public static final List<Step> CRASH =
      List.of(
          new Step.Triggered(Trigger.CRASH, Mode.LIVE),
          new Step.Dialled(1, Step.Route.ECALL_WITH_MSD, CallType.AUTOMATIC),
          new Step.MsdSent(HexFormat.of().parseHex(MSD_HEX)),
          new Step.Connected(),
          new Step.Ended(Step.Ending.CLEARED_DOWN, 16));

  /** Holds the cause of the fleet's fault; empty without one. */
  static final class FleetFault implements FaultSink {
    volatile String cause = "";
    final Set<String> logged = ConcurrentHashMap.newKeySet();
    final Set<String> causesSeen = ConcurrentHashMap.newKeySet();

    @Override
    public void raise(Fault fault, String why) {
      logged.add(why);
      raiseUnlogged(fault, why);
    }

    @Override
    public void raiseUnlogged(Fault fault, String why) {
      causesSeen.add(why);
      cause = fault.label() + ": " + why;
    }

    @Override
    public void clear(Fault fault) {
      cause = "";
    }
  }

  private Samples() {}

  static IncidentEvent event(Step step) {
    return new IncidentEvent(0x5EED_0000_7C41_9A02L, 1_579_992_331_000L, 3_600_000, step);
  }

  static void crash(FleetLink link) {
    CRASH.forEach(step -> link.event(event(step)));
  }

  public static Event numbered(Step step, long sequence) {
    return Payloads.event(event(step), Mode.LIVE).toBuilder()
        .setStream(0xABCD)
        .setSequence(sequence)
        .build();
  }

  public static void eventually(ThrowingRunnable assertion) {
    Awaitility.await()
        .dontCatchUncaughtExceptions()
        .pollInSameThread()
        .pollInterval(Duration.ofMillis(20))
        .atMost(Duration.ofSeconds(90))
        .untilAsserted(assertion);
  }
}
