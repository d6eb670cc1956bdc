package ecall.ivs.call;

import ecall.ivs.call.Memory.Stage;
import ecall.ivs.call.Memory.Stored;
import ecall.ivs.call.Step.Ending;
import org.jspecify.annotations.Nullable;

/** The incidents that are open, which of them is next, and when each is erased. */
final class Incidents {
  private static final long CHECKPOINT_MS = 60_000;

  /** The latest crash or SOS, until its call-back hour is over. */
  @Nullable Incident current;

  /** A crash or SOS that has not had the line yet. */
  @Nullable Incident waiting;

  /** A test or reconfiguration call. It is not stored, and leaves the call-back hour running. */
  @Nullable Incident service;

  boolean crashLatched;
  long msdHeldFor;

  private final Context context;

  Incidents(Context context) {
    this.context = context;
  }

  void restore(Memory memory) {
    crashLatched = memory.crashLatched();
    msdHeldFor = memory.msdHeldFor();
    current = resume(memory.incident());
    waiting = resume(memory.waiting());
    if (current != null && current.stage != Stage.OVER) {
      context.report(current, new Step.Resumed());
    }
  }

  private @Nullable Incident resume(@Nullable Stored stored) {
    if (stored == null) {
      return null;
    }
    Incident incident = new Incident(stored, context);
    boolean longOver = incident.stage == Stage.IN_CALL && context.nowMs >= incident.t9AtMs();
    if (stored.mode() != context.settings.mode() || longOver || expired(incident)) {
      context.unsaved = true;
      return null;
    }
    return incident;
  }

  Memory memory() {
    return new Memory(crashLatched, msdHeldFor, stored(current), stored(waiting));
  }

  private static @Nullable Stored stored(@Nullable Incident incident) {
    return incident == null ? null : incident.stored();
  }

  /** The incident that wants the line. */
  @Nullable Incident due() {
    if (current != null && current.wantsDial()) {
      return current;
    }
    return service != null && service.wantsDial() ? service : null;
  }

  /** The incident whose PSAP may be calling back. One that is still owed a call dials instead. */
  @Nullable Incident awaitingCallBack() {
    Incident incident = current;
    boolean open = incident != null && incident.stage != Stage.OWED;
    return open && incident != null && context.nowMs < incident.t9AtMs() ? incident : null;
  }

  @Nullable Incident waitingCrash() {
    return waiting != null && waiting.crash() ? waiting : null;
  }

  /** Gives the waiting trigger its turn. */
  void promote(Incident next) {
    waiting = null;
    dropService();
    context.unsaved = true;
    Incident earlier = current;
    if (earlier != null && earlier.wantsDial()) {
      if (!next.crash()) {
        // The button must not turn an automatic eCall into a manual one.
        earlier.insist();
        earlier.receipt = next.receipt;
        return;
      }
      earlier.giveUp(Ending.OUTRANKED);
    }
    current = next;
    announce(next);
  }

  void announce(Incident incident) {
    context.report(incident, new Step.Triggered(incident.trigger, context.settings.mode()));
  }

  /** The call that is up covers the waiting trigger. */
  void dropWaiting() {
    if (waiting != null) {
      waiting.confirm();
      waiting = null;
      context.unsaved = true;
    }
  }

  void dropService() {
    if (service != null && service.wantsDial()) {
      service.giveUp(Ending.OUTRANKED);
    }
    service = null;
  }

  void moduleHolds(long incidentId) {
    context.unsaved |= msdHeldFor != incidentId;
    msdHeldFor = incidentId;
  }

  /** It has not said whether it took the MSD, so an earlier one may still be there. */
  void moduleMayHold(long incidentId) {
    if (msdHeldFor == 0) {
      moduleHolds(incidentId);
    }
  }

  /** Lets time take its course. The incident that has the line is not given up meanwhile. */
  void review(@Nullable Incident onLine) {
    current = reviewed(current, onLine);
    waiting = reviewed(waiting, waiting);
    service = reviewed(service, onLine);
  }

  private @Nullable Incident reviewed(@Nullable Incident incident, @Nullable Incident onLine) {
    if (incident == null) {
      return null;
    }
    incident.age.review(context);
    boolean expired = expired(incident);
    if (incident.wantsDial()
        && (expired || (incident != onLine && context.nowMs >= incident.giveUpAtMs()))) {
      incident.giveUp(Ending.GAVE_UP);
    }
    boolean over = incident.stage == Stage.OVER && context.nowMs >= incident.t9AtMs();
    if (expired || (over && incident != onLine)) {
      context.unsaved = true;
      return null;
    }
    return incident;
  }

  private boolean expired(Incident incident) {
    return context.nowMs >= incident.eraseAtMs();
  }

  boolean holds(Incident incident) {
    return incident == current || incident == service;
  }

  /** The incident that people would ask about. */
  @Nullable Incident inHand() {
    if (waiting != null) {
      return waiting;
    }
    Incident due = due();
    return due != null ? due : current;
  }

  /** Notes where a trigger happened, if no dial has yet done so. */
  void notePositions() {
    notePosition(current);
    notePosition(waiting);
  }

  private void notePosition(@Nullable Incident incident) {
    if (incident != null && incident.msds.facts == null && context.unsaved) {
      incident.msdForDial();
    }
  }

  /** Sets the timers that bring the next {@link #review}. */
  void setTimers(boolean onLine) {
    Timers timers = context.timers;
    Incident due = due();
    Incident called = awaitingCallBack();
    timers.set(Timer.GIVE_UP, due == null || onLine ? Timers.NEVER : due.giveUpAtMs());
    timers.set(
        Timer.T9, called == null || called.stage == Stage.IN_CALL ? Timers.NEVER : called.t9AtMs());
    timers.set(Timer.ERASE, Math.min(eraseAtMs(current), eraseAtMs(waiting)));
    if (current == null && waiting == null) {
      timers.stop(Timer.CHECKPOINT);
    } else if (context.unsaved || !timers.running(Timer.CHECKPOINT)) {
      context.start(Timer.CHECKPOINT, CHECKPOINT_MS);
    }
  }

  private static long eraseAtMs(@Nullable Incident incident) {
    return incident == null ? Timers.NEVER : incident.eraseAtMs();
  }
}
