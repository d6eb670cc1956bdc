package ecall.ivs.call;

import ecall.ivs.incident.Incident;
import java.util.ArrayDeque;
import org.jspecify.annotations.Nullable;

/** Holds an event's steps until its commands have gone to the module, and keeps the record. */
final class History {
  private record Pending(IncidentEvent event, boolean emergency, boolean ofCurrent) {}

  private final Records records;
  private final ArrayDeque<Pending> pending = new ArrayDeque<>();
  private IncidentRecord record = IncidentRecord.EMPTY;

  History(Records records) {
    this.records = records;
  }

  void add(IncidentEvent event, boolean emergency, boolean ofCurrent) {
    pending.add(new Pending(event, emergency, ofCurrent));
  }

  void restore(IncidentRecord stored) {
    record = stored;
  }

  IncidentRecord recordOf(@Nullable Incident current) {
    return current != null && current.id() == record.incidentId() ? record : IncidentRecord.EMPTY;
  }

  /** Passes the steps on. Returns whether the current incident's record has changed. */
  boolean release(@Nullable Incident current) {
    IncidentRecord before = record;
    for (Pending next = pending.poll(); next != null; next = pending.poll()) {
      if (next.ofCurrent) {
        record = record.with(next.event);
      }
      if (!next.emergency) {
        records.log(next.event.step());
      }
      records.happened(next.event);
    }
    record = recordOf(current);
    return record.steps() != before.steps();
  }
}
