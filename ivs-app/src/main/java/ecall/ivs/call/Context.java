package ecall.ivs.call;

import ecall.ivs.incident.CallSettings;
import ecall.ivs.line.Phone;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the controller's parts share while they handle one event. */
final class Context {
  final CallSettings settings;
  final Phone phone;
  final Surroundings surroundings;
  final Timers timers = new Timers();

  /** Steps wait here until the event's commands have gone to the module. */
  final List<IncidentEvent> steps = new ArrayList<>();

  long nowMs;

  /** Something in the {@link Memory} has changed. */
  boolean unsaved;

  /** A failure that was worked around, to be reported once the event has been handled. */
  @Nullable RuntimeException failure;

  Context(CallSettings settings, Phone phone, Surroundings surroundings) {
    this.settings = settings;
    this.phone = phone;
    this.surroundings = surroundings;
  }

  void start(Timer timer, long afterMs) {
    timers.set(timer, nowMs + afterMs);
  }

  /** UTC from GNSS, else from the system clock, else 0. */
  long utcMs() {
    long gnssMs = surroundings.gnssUtcMs(nowMs);
    return gnssMs != 0 ? gnssMs : surroundings.systemUtcMs();
  }

  void report(Incident incident, Step step) {
    long keepMs = Math.max(0, incident.eraseAtMs() - nowMs);
    steps.add(new IncidentEvent(incident.id, utcMs(), keepMs, step));
  }
}
