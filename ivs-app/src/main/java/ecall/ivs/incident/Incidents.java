package ecall.ivs.incident;

import ecall.ivs.time.Dates;
import ecall.ivs.time.Uptime;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** Turns triggers into incidents, knows which one is owed a call, and erases each in time. */
public final class Incidents {
  /** Why an incident ends without a call that settled it. */
  public enum Reason {
    CANCELLED,
    OUTRANKED,
    GAVE_UP
  }

  /** Hears of each incident's beginning, and of an end that no call explains. */
  public interface Listener {
    void began(Incident incident);

    void abandoned(Incident incident, Reason reason);
  }

  /**
   * What outlasts a restart.
   *
   * @param crashLatched the crash signal has been acted on, and has not been seen clear since
   */
  public record Stored(
      boolean crashLatched, @Nullable StoredIncident current, @Nullable StoredIncident waiting) {
    public static final Stored NONE = new Stored(false, null, null);
  }

  private enum CrashSignal {
    NOT_SEEN,
    SET,
    CLEAR
  }

  private enum Button {
    ARMED,
    /** This press has cancelled a call, so holding it starts none. */
    SPENT
  }

  private final CallSettings settings;
  private final LongSupplier ids;
  private final Listener listener;
  private final Uptime start;
  private @Nullable Incident current;
  private @Nullable Incident waiting;
  private @Nullable Incident test;
  private @Nullable Incident found;
  private Uptime cancelWindowEnds = Uptime.NEVER;
  private CrashSignal crashSignal = CrashSignal.NOT_SEEN;
  private Button button = Button.ARMED;
  private Stored saved = Stored.NONE;

  public Incidents(CallSettings settings, LongSupplier ids, Listener listener, Uptime start) {
    this.settings = settings;
    this.ids = ids;
    this.listener = listener;
    this.start = start;
  }

  /** The latest crash or SOS that has had its turn, until it is erased. */
  public @Nullable Incident current() {
    return current;
  }

  /** A crash or SOS that waits for the end of a call, or of its cancel window. */
  public @Nullable Incident waiting() {
    return waiting;
  }

  /** A test or reconfiguration call. It is not stored, and leaves the call-back hour running. */
  public @Nullable Incident test() {
    return test;
  }

  /** The incident that is owed a call, now or after a pause. */
  public @Nullable Incident owed() {
    if (current != null && current.stage().owesCall()) {
      return current;
    }
    return test != null && test.stage().owesCall() ? test : null;
  }

  /** Whether a crash or an SOS still has to get through. */
  public boolean helpIsOwed() {
    return waiting != null || (current != null && current.stage().owesCall());
  }

  public boolean acceptsCallBack(Uptime now) {
    return current != null && now.isBefore(current.callBacksEndAt());
  }

  /** Until then a second press cancels the waiting SOS. */
  public Uptime cancelWindowEnds() {
    return cancelWindowEnds;
  }

  /** Returns whether this is a new crash. It is latched only once its incident exists. */
  public boolean crashSet(Uptime now) {
    if (crashSignal == CrashSignal.SET) {
      return false;
    }
    trigger(Trigger.CRASH, now);
    crashSignal = CrashSignal.SET;
    return true;
  }

  public void crashCleared() {
    crashSignal = CrashSignal.CLEAR;
  }

  public void sosPressed(Uptime now) {
    Incident cancelled = cancelWindowEnds.isNever() ? null : waiting;
    button = cancelled == null ? Button.ARMED : Button.SPENT;
    if (cancelled != null) {
      dropWaiting();
      listener.began(cancelled);
      abandon(cancelled, Reason.CANCELLED, now);
    }
  }

  /** Returns whether this is a trigger. Only a press with nothing before it can be cancelled. */
  public boolean sosHeld(Uptime now) {
    if (button == Button.SPENT) {
      return false;
    }
    boolean first = waiting == null && (current == null || current.stage().isOver());
    trigger(Trigger.SOS, now);
    if (first && !settings.sosCancel().isZero()) {
      cancelWindowEnds = now.plus(settings.sosCancel());
    }
    return true;
  }

  /** A trigger that cannot be cancelled. A test takes the place of any earlier one. */
  public void trigger(Trigger trigger, Uptime now) {
    Incident incident = new Incident(ids.getAsLong(), trigger, settings, now);
    if (trigger.asksForHelp()) {
      if (waiting != null) {
        incident.absorb(waiting);
      }
      waiting = incident;
      cancelWindowEnds = Uptime.NEVER;
    } else {
      test = incident;
      listener.began(incident);
    }
  }

  /**
   * Opens an incident for an eCall that is up already, and whose trigger came in an earlier run.
   */
  public void found(Trigger trigger, Uptime now) {
    trigger(trigger, now);
    found = waiting;
    beginWaiting(now);
  }

  public boolean waitingIsDue() {
    return waiting != null && cancelWindowEnds.isNever();
  }

  /** Makes the waiting trigger the current incident, in the place of the one before. */
  public void beginWaiting(Uptime now) {
    Incident next = waiting;
    if (next == null) {
      return;
    }
    Incident replaced = current != null && current.stage().owesCall() ? current : null;
    next.begin(replaced, now);
    current = next;
    dropWaiting();
    dropTest(now);
    if (replaced != null) {
      abandon(replaced, Reason.OUTRANKED, now);
    }
    listener.began(next);
  }

  /** A connected call has covered the waiting trigger, which so needs no call of its own. */
  public void coverWaiting(Uptime now) {
    Incident covered = waiting;
    Incident inCall = current;
    if (covered == null) {
      return;
    }
    if (inCall == null) {
      beginWaiting(now);
      covered.connected(now);
    } else if (inCall.stage() == Stage.IN_CALL
        && covered.triggeredAt().isBefore(inCall.stageBegan())
        && (inCall.isCrash() || !covered.isCrash())) {
      // It came while the attempt was in progress, so it takes that incident's place.
      covered.absorb(inCall);
      covered.msdSent(inCall.lastMessageId());
      beginWaiting(now);
      abandon(inCall, Reason.OUTRANKED, now);
      covered.connected(now);
    } else {
      dropWaiting();
      if (covered.isCrash()) {
        inCall.joinCrash(now);
      }
    }
  }

  /** Forgets the waiting trigger. */
  public void dropWaiting() {
    waiting = null;
    cancelWindowEnds = Uptime.NEVER;
  }

  public void dropTest(Uptime now) {
    Incident dropped = test;
    test = null;
    if (dropped != null && !dropped.stage().isOver()) {
      abandon(dropped, Reason.OUTRANKED, now);
    }
  }

  /** Ends a test call, or a call in test mode, because its user asks for that. */
  public void cancel(Incident incident, Uptime now) {
    if (incident == waiting) {
      dropWaiting();
      listener.began(incident);
    }
    abandon(incident, Reason.CANCELLED, now);
  }

  private void abandon(Incident incident, Reason reason, Uptime now) {
    incident.close(reason == Reason.GAVE_UP ? Stage.FAILED : Stage.FINISHED, now);
    listener.abandoned(incident, reason);
  }

  /** Lets time pass. The incident whose call is on the line can be erased, but is not given up. */
  public void review(Dates today, @Nullable Incident onLine, Uptime now) {
    if (now.hasReached(cancelWindowEnds)) {
      cancelWindowEnds = Uptime.NEVER;
    }
    current = reviewed(current, onLine, today, now);
    found = found == current ? found : null;
    test = reviewed(test, onLine, today, now);
    if (reviewed(waiting, waiting, today, now) == null) {
      dropWaiting();
    }
  }

  private @Nullable Incident reviewed(
      @Nullable Incident incident, @Nullable Incident onLine, Dates today, Uptime now) {
    if (incident == null || (incident.stage().isOver() && incident.mustBeErased(today, now))) {
      return null;
    }
    incident.readClocks(today, now);
    boolean erased = incident.mustBeErased(today, now);
    boolean idle = incident != onLine;
    if (incident.stage().owesCall() && (erased || (idle && now.hasReached(incident.giveUpAt())))) {
      abandon(incident, Reason.GAVE_UP, now);
    }
    boolean done = idle && incident.stage().isOver() && now.hasReached(incident.callBacksEndAt());
    return erased || done ? null : incident;
  }

  /**
   * Takes up what an earlier run stored, however late. Returns the incident that goes on, or null
   * if there is none or a newer one is open.
   */
  public @Nullable Incident takeUp(Stored stored) {
    if (crashSignal == CrashSignal.NOT_SEEN && stored.crashLatched()) {
      crashSignal = CrashSignal.SET;
    }
    if (current != null && current != found) {
      return null;
    }
    Incident behind = resume(stored.waiting());
    if (waiting == null) {
      waiting = behind;
    } else if (behind != null) {
      waiting.absorb(behind);
    }
    if (current != null) {
      return null;
    }
    current = resume(stored.current());
    return current;
  }

  private @Nullable Incident resume(@Nullable StoredIncident stored) {
    boolean sameMode = stored != null && stored.mode() == settings.mode();
    return stored != null && sameMode ? new Incident(stored, settings, start) : null;
  }

  /** Whether anything has changed since the last {@link #save}. */
  public boolean unsaved() {
    return saved.crashLatched() != (crashSignal == CrashSignal.SET)
        || differs(current, saved.current())
        || differs(waiting, saved.waiting());
  }

  private static boolean differs(@Nullable Incident incident, @Nullable StoredIncident stored) {
    return incident == null
        ? stored != null
        : stored == null || stored.id() != incident.id() || incident.unsaved();
  }

  public Stored save(Uptime now) {
    saved =
        new Stored(
            crashSignal == CrashSignal.SET,
            current == null ? null : current.save(now),
            waiting == null ? null : waiting.save(now));
    return saved;
  }
}
