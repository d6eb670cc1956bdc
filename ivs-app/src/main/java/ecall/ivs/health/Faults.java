package ecall.ivs.health;

import ecall.ivs.log.LogProvider;
import ecall.ivs.time.Clocks;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongSupplier;
import org.slf4j.Logger;

/** The faults that the unit has now. Only a change is logged and passed on. */
public final class Faults implements FaultSink {
  /** A part that was restarted never reports that it is well, so its fault ends after this time. */
  private static final long CONTROL_UNIT_LAPSE_MS = 600_000;

  private static final Logger LOG = LogProvider.logger("health");

  private final Map<Fault, ActiveFault> active = new EnumMap<>(Fault.class);
  private final Map<Fault, String> logged = new EnumMap<>(Fault.class);
  private final Runnable changed;
  private final LongSupplier clockMs;
  private long lapseAtMs;

  /** {@code changed} must not wait. */
  public Faults(Runnable changed) {
    this(changed, Clocks::monotonicMs);
  }

  Faults(Runnable changed, LongSupplier clockMs) {
    this.changed = changed;
    this.clockMs = clockMs;
  }

  @Override
  public void raise(Fault fault, String cause) {
    put(new ActiveFault(fault, cause, fault.isAlwaysMinor()), true);
  }

  @Override
  public void raiseUnlogged(Fault fault, String cause) {
    put(new ActiveFault(fault, cause, fault.isAlwaysMinor()), false);
  }

  /** Raises a fault that can cost a call in general, but cannot with this cause. */
  public void raiseMinor(Fault fault, String cause) {
    put(new ActiveFault(fault, cause, true), true);
  }

  private synchronized void put(ActiveFault now, boolean log) {
    if (now.fault() == Fault.CONTROL_UNIT) {
      lapseAtMs = clockMs.getAsLong() + CONTROL_UNIT_LAPSE_MS;
    }
    ActiveFault before = active.put(now.fault(), now);
    if (before == null || before.minor() != now.minor() || !before.cause().equals(now.cause())) {
      if (log && !now.cause().equals(logged.put(now.fault(), now.cause()))) {
        LOG.warn("fault {}: {}", now.fault().label(), now.cause());
      }
      changed.run();
    }
  }

  @Override
  public synchronized void clear(Fault fault) {
    if (active.remove(fault) != null) {
      if (logged.remove(fault) != null) {
        LOG.info("fault {} is over", fault.label());
      }
      changed.run();
    }
  }

  /** All faults, in the order of {@link Fault}. */
  public synchronized List<ActiveFault> active() {
    if (untilLapseMs() == 0) {
      clear(Fault.CONTROL_UNIT);
    }
    return List.copyOf(active.values());
  }

  /** Each fault with its cause. */
  public Map<Fault, String> current() {
    Map<Fault, String> causes = new EnumMap<>(Fault.class);
    for (ActiveFault each : active()) {
      causes.put(each.fault(), each.cause());
    }
    return causes;
  }

  /** Whether any fault can cost a call or its MSD, so that the lamp must show it. */
  public boolean anyMajor() {
    for (ActiveFault each : active()) {
      if (!each.minor()) {
        return true;
      }
    }
    return false;
  }

  /**
   * How long until a fault ends by itself; {@link Long#MAX_VALUE} if none will. That change is not
   * announced, so read the faults again then.
   */
  public synchronized long untilLapseMs() {
    return active.containsKey(Fault.CONTROL_UNIT)
        ? Math.max(0, lapseAtMs - clockMs.getAsLong())
        : Long.MAX_VALUE;
  }
}
