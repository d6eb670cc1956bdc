package ecall.ivs.call;

import java.util.ArrayList;
import java.util.List;

/**
 * The steps of one crash or SOS. They are kept with the incident and erased with it, because a log
 * would keep them for longer than Regulation (EU) 2017/79 allows.
 *
 * @param omitted how many steps were left out after the first {@link #FIRST_KEPT}
 */
public record IncidentRecord(long incidentId, List<Entry> steps, int omitted) {
  public static final IncidentRecord EMPTY = new IncidentRecord(0, List.of(), 0);
  public static final int MAX_STEPS = 100;
  public static final int FIRST_KEPT = 20;

  /** A {@link Step}'s name and detail. The time is 0 if no clock had a date. */
  public record Entry(long utcMs, String step, String detail) {}

  /** With one more step. A step of another incident begins a new record. */
  IncidentRecord with(IncidentEvent event) {
    boolean same = event.incidentId() == incidentId;
    List<Entry> next = new ArrayList<>(same ? steps : List.of());
    boolean full = next.size() >= MAX_STEPS;
    if (full) {
      next.remove(FIRST_KEPT);
    }
    next.add(new Entry(event.utcMs(), event.step().name(), event.step().detail()));
    return new IncidentRecord(
        event.incidentId(), List.copyOf(next), (same ? omitted : 0) + (full ? 1 : 0));
  }
}
