package ecall.ivs.incident;

import ecall.ivs.incident.Rules.Next;
import ecall.ivs.time.Dates;
import ecall.ivs.time.Uptime;
import ecall.ivs.time.Utc;
import ecall.msd.Msd;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** One trigger with all of its calls. It applies the {@link Rules}, and keeps their times. */
public final class Incident {
  /** Time for the journal and the outbox to follow an erasure. */
  private static final Duration ERASE_LEAD = Duration.ofSeconds(1);

  /** A service that clears its call sooner may only have played an announcement. */
  private static final Duration SHORTEST_SERVICE_CALL = Duration.ofSeconds(15);

  private final long id;
  private final CallSettings settings;
  private final Age age;
  private final IncidentMsds msds;
  private Trigger trigger;
  private Progress progress = Progress.NEW;
  private Uptime stageBegan;
  private @Nullable Uptime lastCall;
  private int attempts;
  private Uptime nextAttempt;
  private Uptime quickRetriesEnd;
  private boolean mayTryService;
  private boolean unsaved;

  Incident(long id, Trigger trigger, CallSettings settings, Uptime now) {
    this.id = id;
    this.trigger = trigger;
    this.settings = settings;
    age = new Age(now);
    msds = new IncidentMsds(0, 0, null);
    stageBegan = now;
    nextAttempt = now;
    quickRetriesEnd = now.plus(settings.retryWindow());
    mayTryService = trigger.asksForHelp();
    unsaved = true;
  }

  Incident(StoredIncident stored, CallSettings settings, Uptime start) {
    this.settings = settings;
    id = stored.id();
    trigger = stored.trigger();
    age = new Age(stored, start);
    msds = new IncidentMsds(stored.timestamp(), stored.messageId(), stored.lastMsd());
    progress = stored.progress();
    stageBegan = age.trigger().plus(stored.stageBegan());
    lastCall = stored.lastCall() == null ? null : age.trigger().plus(stored.lastCall());
    attempts = stored.attempts();
    nextAttempt = start;
    quickRetriesEnd = start.plus(settings.retryWindow());
  }

  boolean unsaved() {
    return unsaved;
  }

  StoredIncident save(Uptime now) {
    unsaved = false;
    return new StoredIncident(
        id,
        trigger,
        settings.mode(),
        now.since(age.trigger()),
        age.dates(),
        progress,
        stageBegan.since(age.trigger()),
        lastCall == null ? null : lastCall.since(age.trigger()),
        attempts,
        msds.timestamp(),
        msds.messageId(),
        msds.last());
  }

  public long id() {
    return id;
  }

  public Trigger trigger() {
    return trigger;
  }

  public boolean isCrash() {
    return trigger == Trigger.CRASH;
  }

  /** Whether its calls may reach the emergency services. Test mode has no way round this. */
  public boolean isEmergency() {
    return trigger.asksForHelp() && settings.mode() == Mode.LIVE;
  }

  public Stage stage() {
    return progress.stage();
  }

  public int attempts() {
    return attempts;
  }

  public Uptime triggeredAt() {
    return age.trigger();
  }

  public Uptime stageBegan() {
    return stageBegan;
  }

  /** When it last dialled or was connected. */
  public Uptime lastCall() {
    return lastCall == null ? stageBegan : lastCall;
  }

  /**
   * Whether the private service is still to be tried. It gets one try, and none after a restart.
   */
  public boolean takeServiceTry() {
    boolean may = mayTryService && attempts == 0;
    mayTryService = false;
    return may;
  }

  public void attemptBegins(Uptime now) {
    attempts++;
    lastCall = now;
    unsaved = true;
  }

  /** One of its calls, or a call-back, was still up at that time. T9 counts from the last. */
  public void callWasUp(Uptime at) {
    lastCall = lastCall == null || lastCall.isBefore(at) ? at : lastCall;
  }

  /** The PSAP is on the line. A call-back reopens nothing that is over. */
  public void connected(Uptime now) {
    callWasUp(now);
    enter(progress.at(stage().isOver() ? Stage.FINISHED : Stage.IN_CALL), now);
  }

  public void serviceAnswered(Uptime now) {
    callWasUp(now);
    enter(progress.at(Stage.WITH_SERVICE), now);
  }

  /** Applies the rules to the end of a dial or a call, and says what to dial next. */
  public Next ended(Outcome outcome, Uptime now) {
    Uptime last = lastCall();
    boolean announcement =
        stage() == Stage.WITH_SERVICE && last.isBefore(stageBegan.plus(SHORTEST_SERVICE_CALL));
    Rules.Decision decision =
        Rules.after(
            announcement ? Outcome.DROPPED : outcome, progress, now.hasReached(retryWindowEnds()));
    // A drop dates from when the call was last up, and the redial window from its first attempt.
    enter(decision.progress(), last);
    if (decision.next() == Next.REDIAL) {
      nextAttempt = now;
      quickRetriesEnd = now.plus(settings.retryWindow());
    } else {
      // Waiting for a reply in vain was a pause already.
      nextAttempt = (outcome == Outcome.NO_REPLY ? last : now).plus(pause(now));
    }
    return decision.next();
  }

  private Duration pause(Uptime now) {
    boolean slow = stage() == Stage.OWED && now.hasReached(quickRetriesEnd);
    return slow ? settings.slowRetryInterval() : settings.retryInterval();
  }

  /** The private service is left for the PSAP, whose first MSD has the first id. */
  public void leaveService(Uptime now) {
    enter(progress.at(Stage.OWED), now);
    msds.sent(0);
    nextAttempt = now;
  }

  /** Brings the next attempt forward, because it may now succeed. */
  public void retryBy(Uptime latest) {
    nextAttempt = Uptime.earlier(nextAttempt, latest);
  }

  /** Ends it without a clear-down: given up, cancelled or outranked. */
  void close(Stage over, Uptime now) {
    enter(progress.at(over), now);
  }

  /** Its turn has come. It is automatic if the incident that it replaces was, and is still owed. */
  void begin(@Nullable Incident replaced, Uptime now) {
    stageBegan = now;
    quickRetriesEnd = now.plus(settings.retryWindow());
    unsaved = true;
    if (replaced != null) {
      absorb(replaced);
    }
  }

  void absorb(Incident replaced) {
    trigger = replaced.isCrash() ? Trigger.CRASH : trigger;
    progress = progress.withRejections(replaced.progress.rejections());
    mayTryService &= replaced.mayTryService;
    msds.inherit(replaced.msds);
    unsaved = true;
  }

  /** A crash was reported in its call, which from now on is redialled if it drops. */
  void joinCrash(Uptime now) {
    trigger = Trigger.CRASH;
    enter(stage().inCall() ? progress : new Progress(Stage.IN_CALL, 0, 0, false), now);
  }

  private void enter(Progress next, Uptime began) {
    stageBegan = next.stage() == stage() ? stageBegan : began;
    progress = next;
    unsaved = true;
  }

  public Msd makeMsd(Msd observed, boolean nextId, boolean automatic) {
    unsaved |= msds.last() == null;
    return msds.make(observed, nextId, automatic, !isEmergency());
  }

  public boolean hasMadeMsd() {
    return msds.last() != null;
  }

  public void msdSent(int messageId) {
    msds.sent(messageId);
    unsaved = true;
  }

  public int lastMessageId() {
    return msds.messageId();
  }

  /** Takes from the clocks what may be believed of its age and its date. */
  void readClocks(Dates today, Uptime now) {
    Duration missed = age.missedTime(today, now);
    if (!missed.isZero()) {
      stageBegan = age.liesBeforeMissedTime(stageBegan) ? stageBegan.minus(missed) : stageBegan;
      if (lastCall != null && age.liesBeforeMissedTime(lastCall)) {
        lastCall = lastCall.minus(missed);
      }
      age.add(missed);
      unsaved = true;
    }
    Utc gnss = today.gnss();
    Utc likeliest =
        gnss == null ? null : age.likeliestDate(gnss, today.system(), settings.eraseAfter(), now);
    boolean better = age.date(today, now);
    unsaved |= better;
    Utc date = better ? likeliest : msds.timestamp() == 0 ? age.dates().best() : null;
    if (date != null && stage() == Stage.OWED) {
      msds.date(date);
    }
  }

  /** Privacy wants the oldest guess, so any clock may erase an incident that is over. */
  boolean mustBeErased(Dates today, Uptime now) {
    return now.hasReached(eraseAt())
        || (stage().isOver() && age.mayHaveReached(settings.eraseAfter(), lastCall(), today));
  }

  public Uptime nextAttemptAt() {
    return stage().owesCall() ? nextAttempt : Uptime.NEVER;
  }

  /** From then on the lamp tells the occupants that the call is not getting through. */
  public Uptime retryWindowEnds() {
    return stage().owesCall() ? stageBegan.plus(settings.retryWindow()) : Uptime.NEVER;
  }

  public Uptime giveUpAt() {
    return switch (stage()) {
      case OWED -> isEmergency() ? Uptime.NEVER : retryWindowEnds();
      case DROPPED -> stageBegan.plus(longer(settings.t9(), settings.redialWindow()));
      case REDIALLING -> stageBegan.plus(settings.redialWindow());
      case WITH_SERVICE, IN_CALL, FINISHED, FAILED -> Uptime.NEVER;
    };
  }

  private static Duration longer(Duration one, Duration other) {
    return one.compareTo(other) >= 0 ? one : other;
  }

  /** The end of T9. It has passed if nobody can be calling back. */
  public Uptime callBacksEndAt() {
    return lastCall != null && trigger.asksForHelp() ? lastCall.plus(settings.t9()) : age.trigger();
  }

  public Uptime eraseAt() {
    return age.trigger().plus(settings.eraseAfter()).minus(ERASE_LEAD);
  }
}
