package ecall.ivs.health;

import java.util.EnumMap;
import java.util.Map;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The faults that the unit has now. Only a change is logged and passed on. */
public final class Faults implements FaultSink {
  /** Nothing tells that a part which failed is well again, so that fault lapses. */
  static final long CONTROL_UNIT_LAPSE_NANOS = 600_000_000_000L;

  private static final Logger LOG = LoggerFactory.getLogger("health");

  private final Map<Fault, String> causes = new EnumMap<>(Fault.class);
  private final Runnable changed;
  private long failedAtNanos;

  /** {@code changed} must not wait. */
  public Faults(Runnable changed) {
    this.changed = changed;
  }

  @Override
  public synchronized void raise(Fault fault, String cause) {
    if (fault == Fault.CONTROL_UNIT) {
      failedAtNanos = System.nanoTime();
    }
    if (!cause.equals(causes.put(fault, cause))) {
      LOG.warn("fault {}: {}", fault.label(), cause);
      changed.run();
    }
  }

  @Override
  public synchronized void clear(Fault fault) {
    if (causes.remove(fault) != null) {
      LOG.info("fault {} is over", fault.label());
      changed.run();
    }
  }

  /** Each fault with its cause. */
  public synchronized Map<Fault, String> current() {
    if (System.nanoTime() - failedAtNanos > CONTROL_UNIT_LAPSE_NANOS) {
      clear(Fault.CONTROL_UNIT);
    }
    return new EnumMap<>(causes);
  }
}
