package ecall.ivs.call;

import ecall.ivs.call.CallStatus.State;
import ecall.ivs.call.Purpose.Rank;
import ecall.ivs.incident.CallSettings;
import ecall.ivs.incident.Incident;
import ecall.ivs.incident.Incidents;
import ecall.ivs.incident.Stage;
import ecall.ivs.incident.Trigger;
import ecall.ivs.line.Call;
import ecall.ivs.line.Phone;
import ecall.ivs.time.Uptime;
import java.time.Duration;
import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The way in for every event. Each is noted between {@code enter} and {@code settle}, which does
 * whatever has become due. One thread at a time may call.
 */
public final class Controller {
  private static final Timer[] TIMERS = Timer.values();
  private static final Duration CHECKPOINT = Duration.ofMinutes(1);

  private final Context context;
  private final Incidents incidents;
  private final Records records;
  private final Switchboard switchboard;
  private final UserRequests requests;
  private final ModuleEvents moduleEvents;
  private Uptime storeAt = Uptime.NEVER;
  private long storedMsdHolder;
  private boolean settling;

  /** Nothing is dialled until the module is ready. */
  public Controller(
      CallSettings settings,
      Destinations destinations,
      Phone phone,
      Environment environment,
      Records records,
      Uptime start) {
    this.records = records;
    context = new Context(settings, destinations, phone, environment, records, start);
    incidents = context.incidents;
    switchboard = new Switchboard(context);
    requests = new UserRequests(context, switchboard);
    moduleEvents = new ModuleEvents(this, context, switchboard);
  }

  public Phone.Events moduleEvents() {
    return moduleEvents;
  }

  /** Goes on with what an earlier run stored, however late it is read. It is then stored anew. */
  public void takeUp(Memory memory, Uptime now) {
    enter(now);
    storeAt = now;
    context.heldMsd.restore(memory.msdHeldFor());
    Incident resumed = incidents.takeUp(memory.incidents());
    if (resumed != null) {
      context.history.restore(memory.incidentRecord());
      switchboard.restore(memory.onLine());
      if (!resumed.stage().isOver()) {
        context.report(resumed, new Step.Resumed());
      }
    }
    settle();
  }

  public void crashSet(Uptime now) {
    // First of all, so that nothing can fail between the signal and its incident.
    boolean news = incidents.crashSet(now);
    enter(now);
    Call call = context.line.call();
    Purpose purpose = switchboard.purpose();
    if (news && call != null && purpose != null && purpose.rank() != Rank.ORDINARY) {
      call.msdOutdated();
      if (call.speaking() || !call.connected()) {
        purpose.report(new Step.Triggered(Trigger.CRASH, context.settings.mode()));
      }
    }
    settle();
  }

  public void crashCleared(Uptime now) {
    incidents.crashCleared();
    tick(now);
  }

  public void sosPressed(Uptime now) {
    enter(now);
    incidents.sosPressed(now);
    settle();
  }

  public void sosHeld(Uptime now) {
    boolean triggered = incidents.sosHeld(now);
    enter(now);
    if (triggered) {
      tellOfSos();
    }
    settle();
  }

  private void tellOfSos() {
    Call call = context.line.call();
    Purpose purpose = switchboard.purpose();
    if (call != null && purpose != null) {
      purpose.sosHeld(call);
    }
  }

  /** Asks for a manual, test or reconfiguration eCall. */
  public void request(Trigger trigger, Receipt receipt, Uptime now) {
    enter(now);
    if (requests.ecall(trigger, receipt) && trigger == Trigger.SOS) {
      tellOfSos();
    }
    settle();
  }

  public void request(PlainCallRequest request, Uptime now) {
    enter(now);
    requests.plainCall(request);
    settle();
  }

  /** Asks for the end of a test call or an ordinary call. */
  public void hangUp(Receipt receipt, Uptime now) {
    enter(now);
    requests.hangUp(receipt);
    settle();
  }

  /** Stores the running time now, for a unit that is about to stop. */
  public void checkpoint(Uptime now) {
    storeAt = storeAt.isNever() ? storeAt : now;
    tick(now);
  }

  public void tick(Uptime now) {
    enter(now);
    settle();
  }

  Uptime enter(Uptime now) {
    context.setTime(now);
    review();
    return now;
  }

  private void review() {
    incidents.review(context.today(), switchboard.incidentOnLine(), context.now());
  }

  void settle() {
    if (settling) {
      return; // The module has replied within a command. The outer event settles for both.
    }
    settling = true;
    try {
      review();
      // A dial goes ahead of the line's questions, which in turn can end a call.
      switchboard.advance();
      context.line.advance(context.now());
      switchboard.advance();
      review();
      if (context.line.isFree() && incidents.owed() == null) {
        context.heldMsd.overwriteUnlessOf(incidents.current(), context.now());
      }
    } finally {
      settling = false;
      record();
    }
  }

  private void record() {
    Uptime now = context.now();
    boolean recordChanged = context.history.release(incidents.current());
    long msdHolder = context.heldMsd.incidentId();
    if (recordChanged
        || incidents.unsaved()
        || msdHolder != storedMsdHolder
        || now.hasReached(storeAt)) {
      notePosition(incidents.current());
      notePosition(incidents.waiting());
      boolean open = incidents.current() != null || incidents.waiting() != null;
      storeAt = open ? now.plus(CHECKPOINT) : Uptime.NEVER;
      storedMsdHolder = msdHolder;
      records.store(
          new Memory(incidents.save(now), switchboard.save(), msdHolder, incidentRecord()));
    }
  }

  /** Keeps the place of a trigger that no dial has put into an MSD yet. */
  private void notePosition(@Nullable Incident incident) {
    if (incident != null && !incident.hasMadeMsd()) {
      context.makeMsd(incident, false, incident.isCrash());
    }
  }

  /** When {@link #tick} has something to do. What is due already waits for an event. */
  public Uptime deadline() {
    Uptime next = Uptime.NEVER;
    for (Timer timer : TIMERS) {
      Uptime deadline = deadline(timer);
      next = context.now().isBefore(deadline) ? Uptime.earlier(next, deadline) : next;
    }
    return next;
  }

  private Uptime deadline(Timer timer) {
    Call call = context.line.call();
    Purpose purpose = switchboard.purpose();
    Incident current = incidents.current();
    Incident waiting = incidents.waiting();
    Incident owed = call == null ? incidents.owed() : null;
    Uptime never = Uptime.NEVER;
    return switch (timer) {
      case SOS_CANCEL -> incidents.cancelWindowEnds();
      case RETRY -> owed == null ? never : owed.nextAttemptAt();
      case GIVE_UP -> owed == null ? never : owed.giveUpAt();
      case T2 -> call == null || purpose == null ? never : purpose.t2(call);
      case T9 -> current == null || current.stage().inCall() ? never : current.callBacksEndAt();
      case ERASE ->
          Uptime.earlier(
              current == null ? never : current.eraseAt(),
              waiting == null ? never : waiting.eraseAt());
      case RETRY_WINDOW -> current == null ? never : current.retryWindowEnds();
      case PURPOSE -> purpose == null ? never : purpose.deadline();
      case LINE -> context.line.deadline();
      case OVERWRITE -> context.heldMsd.deadline();
      case CHECKPOINT -> storeAt;
    };
  }

  public State state() {
    Call call = context.line.call();
    if (call != null) {
      return call.connected() ? State.CONNECTED : State.DIALLING;
    } else if (!incidents.cancelWindowEnds().isNever()) {
      return State.CANCELLABLE;
    } else if (incidents.owed() != null) {
      return State.WAITING;
    }
    return incidents.acceptsCallBack(context.now()) ? State.AWAITING_CALL_BACK : State.IDLE;
  }

  /** Whether the occupants should reach for their own phones. */
  public boolean failing() {
    Incident current = incidents.current();
    return current != null
        && (context.now().hasReached(current.retryWindowEnds())
            || (current.stage() == Stage.FAILED
                && context.line.call() == null
                && incidents.waiting() == null));
  }

  public CallStatus status(Uptime now) {
    Map<Timer, Duration> left = new EnumMap<>(Timer.class);
    for (Timer timer : TIMERS) {
      Uptime deadline = deadline(timer);
      if (timer.isShown() && !deadline.isNever() && now.isBefore(deadline)) {
        left.put(timer, deadline.since(now));
      }
    }
    Incident shown = context.line.call() != null ? switchboard.incidentOnLine() : inHand();
    return shown == null
        ? new CallStatus(state(), failing(), null, 0, left)
        : new CallStatus(state(), failing(), shown.trigger(), shown.attempts(), left);
  }

  private @Nullable Incident inHand() {
    Incident first = incidents.waiting() != null ? incidents.waiting() : incidents.owed();
    return first != null ? first : incidents.current();
  }

  /** The steps of the crash or SOS that has not been erased yet. */
  public IncidentRecord incidentRecord() {
    return context.history.recordOf(incidents.current());
  }
}
