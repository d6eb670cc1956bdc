package ecall.vehicle.bus;

import ecall.vehicle.bus.Faults.Check;
import ecall.vehicle.can.Frame;
import ecall.vehicle.rule.Rule;
import ecall.vehicle.rule.VehicleRules;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * Applies the rules to frames. It has no thread, clock or device: frames and the time go in, and
 * the listener is called. {@link VehicleBus} runs one on a live bus; a recording can drive one as
 * well.
 *
 * <p>One thread feeds it, with times in nanoseconds that never go back. Others may ask for the
 * occupants, the VIN, the impact and the counters.
 */
public final class BusMonitor {
  private static final long SELF_TEST_NANOS = 200_000_000L;

  private final Watch[] watches;
  private final ImpactTracker impact;
  private final SeatTracker seats;
  private final VinTracker vin;
  private final CrashTracker crash;
  private final SosTracker sos;
  private final Faults faults;
  private final long startedAt;
  private final AtomicLong frames = new AtomicLong();
  private final AtomicLong errors = new AtomicLong();
  private final AtomicLong e2eFailures = new AtomicLong();
  private long testedAt;

  /** A monitor that has heard nothing yet. */
  public BusMonitor(VehicleRules rules, Duration sosHold, BusListener listener, long nowNanos) {
    this(rules, sosHold, listener, new Faults(listener), nowNanos);
  }

  BusMonitor(VehicleRules rules, Duration sosHold, BusListener listener, Faults faults, long now) {
    // In this order, a crash's own frame is in the impact and the occupants when it is reported.
    Watches all = new Watches(rules);
    impact = new ImpactTracker(all, rules.deltaV());
    seats = new SeatTracker(all);
    vin = new VinTracker(all, rules.vin());
    crash = new CrashTracker(all, impact, listener);
    sos = new SosTracker(all, sosHold.toNanos(), listener);
    watches = all.all();
    this.faults = faults;
    startedAt = now;
    testedAt = now;
  }

  /** Takes a data frame. One that changes nothing allocates nothing. */
  public void frame(Frame frame, long nowNanos) {
    for (Watch watch : watches) {
      if (watch.reception.matches(frame.id(), frame.extended()) && !watch.accept(frame, nowNanos)) {
        e2eFailures.incrementAndGet();
      }
    }
    frames.lazySet(frames.get() + 1); // One thread writes, so no frame pays for a fence.
  }

  /** Counts something garbled, or an error that the source reported. */
  public void error() {
    errors.incrementAndGet();
  }

  /** Looks for faults. Call it about twice a second or more, with frames or without. */
  public void tick(long nowNanos) {
    if (nowNanos - testedAt >= SELF_TEST_NANOS) {
      testedAt = nowNanos;
      selfTest(nowNanos);
    }
  }

  private void selfTest(long now) {
    String crashFault = silence(crash.rules, now);
    String sosFault = sos.stuck(now);
    // When the whole bus is quiet, the button is not to blame.
    if (sosFault == null && (crash.rules.length == 0 || anyHeardLately(now))) {
      sosFault = silence(sos.rules, now);
    }
    String otherFault = null;
    for (Watch watch : watches) {
      if (watch.corrupt(now)) {
        String cause = watch.name() + " fails its E2E check";
        crashFault = watch.serves(crash) ? cause : crashFault;
        sosFault = watch.serves(sos) ? cause : sosFault;
        otherFault = watch.serves(crash) || watch.serves(sos) ? otherFault : cause;
      }
    }
    faults.set(Check.CRASH_MESSAGES, crashFault);
    faults.set(Check.SOS_MESSAGES, sosFault);
    faults.set(Check.OTHER_MESSAGES, otherFault);
  }

  private boolean anyHeardLately(long now) {
    for (Watch watch : watches) {
      if (watch.heardSince(now - watch.freshNanos)) {
        return true;
      }
    }
    return false;
  }

  private @Nullable String silence(RuleState[] rules, long now) {
    for (RuleState rule : rules) {
      String cause = rule.silence(startedAt, now);
      if (cause != null) {
        return cause;
      }
    }
    return null;
  }

  /** How many seat rules hold; empty unless every seat's signals are fresh. */
  public OptionalInt occupants(long nowNanos) {
    return seats.occupants(nowNanos);
  }

  /** The VIN that the vehicle broadcasts. */
  public Optional<String> vin() {
    return vin.vin();
  }

  /** The latest crash. */
  public Impact impact() {
    return impact.impact();
  }

  /** Totals since the start. */
  public BusCounters counters() {
    return new BusCounters(frames.get(), errors.get(), e2eFailures.get());
  }

  /** Why {@link BusListener#crashSet} is being called. Ask from inside that call. */
  public Optional<Evidence> crashEvidence() {
    return Evidence.of(crash.cause());
  }

  /** Why {@link BusListener#sosHeld} is being called. Ask from inside that call. */
  public Optional<Evidence> sosEvidence() {
    return Evidence.of(sos.cause());
  }

  /** What has been seen of each message that the rules use. */
  public List<MessageTraffic> traffic() {
    List<MessageTraffic> traffic = new ArrayList<>();
    for (Watch watch : watches) {
      traffic.add(watch.traffic());
    }
    return traffic;
  }

  /** The crash, SOS and seat rules with a signal that no valid frame has carried yet. */
  public List<Rule> untested() {
    List<Rule> untested = new ArrayList<>();
    for (RuleState[] role : List.of(crash.rules, sos.rules, seats.rules)) {
      for (RuleState state : role) {
        if (!state.seen()) {
          untested.add(state.rule);
        }
      }
    }
    return untested;
  }
}
