package ecall.ivs.health;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Remembers the faults that a part reports. */
public final class SeenFaults implements FaultSink {
  public final Map<Fault, String> causes = new ConcurrentHashMap<>();

  @Override
  public void raise(Fault fault, String cause) {
    causes.put(fault, cause);
  }

  @Override
  public void clear(Fault fault) {
    causes.remove(fault);
  }
}
