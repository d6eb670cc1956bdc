package ecall.vehicle.bus;

import ecall.vehicle.can.Frame;
import ecall.vehicle.rule.Rule;
import ecall.vehicle.rule.VehicleRules;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicLong;

/**
 * Applies the rules to frames. It has no thread, clock or device: frames and the time go in, and
 * the listener is called. {@link VehicleBus} runs one on a live bus; a recording can drive one as
 * well.
 *
 * <p>One thread feeds it, with times in nanoseconds that never go back. Others may ask for the
 * ignition, the occupants, the VIN, the impact and the counters.
 */
public final class BusMonitor {
  private static final long SELF_TEST_NANOS = 200_000_000L;

  private final WatchedMessage[] watched;
  private final ImpactTracker impact;
  private final SeatTracker seats;
  private final VinTracker vin;
  private final CrashTracker crash;
  private final SosTracker sos;
  private final IgnitionTracker ignition;
  private final BusActivity activity;
  private final SelfTest selfTest;
  private final CoverageMeter coverage;
  private final AtomicLong frames = new AtomicLong();
  private final AtomicLong errors = new AtomicLong();
  private final AtomicLong e2eFailures = new AtomicLong();
  private long testedAt;
  private boolean driving;

  /** A monitor that has heard nothing yet. */
  public BusMonitor(VehicleRules rules, Duration sosHold, BusListener listener, long nowNanos) {
    this(rules, sosHold, listener, new Faults(listener), nowNanos);
  }

  BusMonitor(VehicleRules rules, Duration sosHold, BusListener listener, Faults faults, long now) {
    // The crash tracker comes after these three, so they have seen a frame before its crash is
    // reported.
    WatchedMessages all = new WatchedMessages(rules);
    impact = new ImpactTracker(all, rules.deltaV());
    seats = new SeatTracker(all);
    vin = new VinTracker(all, rules.vin());
    crash = new CrashTracker(all, impact, listener);
    activity = new BusActivity(now);
    sos = new SosTracker(all, sosHold.toNanos(), activity, listener);
    ignition = new IgnitionTracker(all, listener, now);
    watched = all.all();
    selfTest = new SelfTest(watched, crash, sos, ignition, faults);
    coverage = new CoverageMeter(crash, sos, ignition, now);
    testedAt = now;
  }

  /** Takes a data frame, with the time at which it was on the bus. Most allocate nothing. */
  public void frame(Frame frame, long nowNanos) {
    receive(frame, nowNanos);
    confirmHolds();
  }

  /** Takes a frame that may have waited in a queue, so it completes no hold of the button. */
  void receive(Frame frame, long now) {
    activity.frame(now);
    for (WatchedMessage message : watched) {
      if (message.reception.matches(frame.id(), frame.extended())) {
        coverage.advance(now);
        if (!message.accept(frame, now)) {
          e2eFailures.incrementAndGet();
        }
      }
    }
    frames.lazySet(frames.get() + 1); // One thread writes, so no frame pays for a fence.
  }

  boolean holdIsDue() {
    return sos.holdIsDue();
  }

  void confirmHolds() {
    if (sos.holdIsDue()) {
      sos.confirmHolds();
    }
  }

  void discardLastSightings() {
    sos.discardLastSightings();
  }

  void sourceOpened(long now) {
    activity.listeningSince(now);
  }

  /** Sets whether the car is known to be driving, from something other than the bus. */
  void setDriving(boolean driving) {
    this.driving = driving;
  }

  /** Whether the bus has been quiet for so long that further ticks would find nothing new. */
  boolean isAsleep(long now) {
    return activity.quietNanos(now) > selfTest.settleNanos() + SELF_TEST_NANOS;
  }

  /** Counts something garbled, or an error that the source reported. */
  public void error() {
    errors.incrementAndGet();
  }

  /** Looks for faults. Call it about twice a second or more, with frames or without. */
  public void tick(long nowNanos) {
    if (nowNanos - testedAt >= SELF_TEST_NANOS) {
      testedAt = nowNanos;
      selfTest.run(driving, nowNanos);
    }
  }

  /** The ignition, as it was last seen. */
  public Ignition ignition() {
    return ignition.state();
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
    for (WatchedMessage message : watched) {
      traffic.add(message.traffic());
    }
    return traffic;
  }

  /** For each crash rule and then each SOS rule, how long it could not see. */
  public List<Coverage> coverage(long nowNanos) {
    return coverage.coverage(nowNanos);
  }

  /** The crash, SOS, seat and ignition rules with a signal that no valid frame has carried yet. */
  public List<Rule> untested() {
    List<Rule> untested = new ArrayList<>();
    for (RuleState[] role : List.of(crash.rules, sos.rules, seats.rules, ignition.rules)) {
      for (RuleState state : role) {
        if (!state.seen()) {
          untested.add(state.rule);
        }
      }
    }
    return untested;
  }
}
