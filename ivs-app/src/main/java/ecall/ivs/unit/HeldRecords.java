package ecall.ivs.unit;

import ecall.ivs.call.IncidentEvent;
import ecall.ivs.call.Memory;
import ecall.ivs.call.Records;
import java.util.ArrayDeque;
import org.jspecify.annotations.Nullable;

/** Holds what the controller records during one event, until {@link Core} lets it go. */
final class HeldRecords implements Records {
  private final Records receiver;
  private final ArrayDeque<IncidentEvent> events = new ArrayDeque<>();
  private @Nullable Memory memory;

  HeldRecords(Records receiver) {
    this.receiver = receiver;
  }

  @Override
  public void happened(IncidentEvent event) {
    events.add(event);
  }

  @Override
  public void store(Memory latest) {
    memory = latest;
  }

  @Override
  public void workedAround(RuntimeException failure) {
    receiver.workedAround(failure);
  }

  boolean isEmpty() {
    return memory == null && events.isEmpty();
  }

  void release() {
    Memory latest = memory;
    memory = null;
    if (latest != null) {
      receiver.store(latest);
    }
    while (!events.isEmpty()) {
      receiver.happened(events.remove());
    }
  }
}
