package ecall.ivs.call;

import ecall.ivs.call.Memory.Stage;
import ecall.ivs.call.Memory.Stored;
import ecall.ivs.call.Step.Ending;
import ecall.ivs.incident.CallSettings;
import ecall.ivs.incident.Mode;
import ecall.ivs.incident.Trigger;
import ecall.ivs.line.CallType;
import ecall.msd.Msd;
import org.jspecify.annotations.Nullable;

/** One trigger with all of its calls, and the rules for whether it is dialled again. */
final class Incident {
  /** Without a limit, a module that always names a failure would ring the PSAP for hours. */
  static final int MAX_REDIALS = 10;

  /** Time for the journal and the outbox to follow. */
  private static final long ERASE_LEAD_MS = 1_000;

  final long id;
  final IncidentMsd msds;
  final Age age;
  Trigger trigger;
  Stage stage = Stage.OWED;
  int attempts;
  @Nullable Receipt receipt;

  /** The module has answered one of its dials with {@code NO CARRIER} or the like. */
  boolean dialFailedBefore;

  /** How often, while it waited, the call ahead of it was listed as connected. */
  int listingsInCall;

  private final Context context;
  private long stageAgeMs;
  private long lastCallAgeMs = -1;
  private long hurryFromMs;
  private int redials;
  private boolean finished;
  private boolean doubtSpent;

  Incident(Trigger trigger, Context context) {
    this.context = context;
    this.trigger = trigger;
    id = context.surroundings.newIncidentId();
    age = Age.fromNow(context);
    long seconds = age.triggerUtcMs() / 1000;
    msds = new IncidentMsd(seconds >>> Integer.SIZE == 0 ? seconds : 0);
    hurryFromMs = context.nowMs;
  }

  Incident(Stored stored, Context context) {
    this.context = context;
    trigger = stored.trigger();
    id = stored.id();
    age = Age.resumed(stored, context);
    msds = new IncidentMsd(stored.timestamp());
    msds.messageId = stored.messageId();
    msds.facts = stored.facts();
    stage = stored.stage();
    stageAgeMs = stored.stageAgeMs();
    lastCallAgeMs = stored.lastCallAgeMs();
    attempts = stored.attempts();
    redials = stored.redials();
    finished = stored.finished();
    doubtSpent = stored.doubtSpent();
    hurryFromMs = context.nowMs;
  }

  Stored stored() {
    return new Stored(
        id,
        trigger,
        context.settings.mode(),
        msds.timestamp,
        age.triggerUtcMs(),
        age.gnssDated(),
        age.ms(context.nowMs),
        stage,
        stageAgeMs,
        lastCallAgeMs,
        attempts,
        redials,
        finished,
        doubtSpent,
        msds.messageId,
        msds.facts);
  }

  /** The one place where a call's type is chosen, so test mode has no way round it. */
  CallType type(boolean crash) {
    if (context.settings.mode() == Mode.TEST) {
      return CallType.TEST;
    }
    return switch (crash ? Trigger.CRASH : trigger) {
      case CRASH -> CallType.AUTOMATIC;
      case SOS -> CallType.MANUAL;
      case TEST -> CallType.TEST;
      case RECONFIGURATION -> CallType.RECONFIGURATION;
    };
  }

  CallType type() {
    return type(false);
  }

  boolean crash() {
    return trigger == Trigger.CRASH;
  }

  /** Whether someone needs help, or in test mode pretends to. */
  boolean forHelp() {
    return trigger == Trigger.CRASH || trigger == Trigger.SOS;
  }

  boolean wantsDial() {
    return stage == Stage.OWED || stage == Stage.REDIAL;
  }

  @Nullable Msd msdForDial() {
    return msds.make(msds.idForDial(), type(), crash(), context);
  }

  void msdTaken(int messageId) {
    msds.messageId = messageId;
    context.unsaved = true;
  }

  /** Owes a call again, because of a trigger that the last one did not cover. */
  void insist() {
    finished = false;
    redials = 0;
    hurryFromMs = context.nowMs;
    enter(Stage.OWED);
  }

  /** A crash has been reported in this incident's call. */
  void becomeCrash() {
    trigger = Trigger.CRASH;
    finished = false;
    context.unsaved = true;
  }

  void connected() {
    if (stage != Stage.IN_CALL) {
      enter(Stage.IN_CALL);
    }
    stillConnected();
  }

  void stillConnected() {
    lastCallAgeMs = age.ms(context.nowMs);
  }

  /** A connected call is over. {@code known} is whether the module said why. */
  void ended(Ending ending, boolean known) {
    if (ending == Ending.CLEARED_DOWN || ending == Ending.T2_EXPIRED) {
      finished = true;
    }
    boolean redial =
        ending == Ending.DROPPED && !finished && redials < MAX_REDIALS && (known || !doubtSpent);
    if (redial) {
      redials++;
      doubtSpent |= !known;
      hurryFromMs = context.nowMs;
    }
    enter(redial ? Stage.REDIAL : Stage.OVER);
  }

  void giveUp(Ending ending) {
    enter(Stage.OVER);
    context.report(this, new Step.Ended(ending, -1));
    refuse("the call was given up");
  }

  private void enter(Stage next) {
    stage = next;
    stageAgeMs = age.ms(context.nowMs);
    context.unsaved = true;
  }

  long pauseMs() {
    CallSettings settings = context.settings;
    boolean hurry =
        stage == Stage.REDIAL || context.nowMs - hurryFromMs < settings.retryWindow().toMillis();
    return (hurry ? settings.retryInterval() : settings.slowRetryInterval()).toMillis();
  }

  long giveUpAtMs() {
    if (stage == Stage.REDIAL) {
      return age.reachedAtMs(stageAgeMs + context.settings.redialWindow().toMillis());
    }
    return stage == Stage.OWED && !type().emergency()
        ? age.reachedAtMs(stageAgeMs + context.settings.retryWindow().toMillis())
        : Timers.NEVER;
  }

  /** Counted from the start of the call, which may lie before a restart. */
  long t2AtMs() {
    return age.reachedAtMs(stageAgeMs + context.settings.t2().toMillis());
  }

  /** Already past if no call has connected: nobody can be calling back. */
  long t9AtMs() {
    return lastCallAgeMs < 0 || !forHelp()
        ? context.nowMs
        : age.reachedAtMs(lastCallAgeMs + context.settings.t9().toMillis());
  }

  long eraseAtMs() {
    return age.reachedAtMs(context.settings.eraseAfter().toMillis() - ERASE_LEAD_MS);
  }

  void confirm() {
    if (receipt != null) {
      receipt.taken();
      receipt = null;
    }
  }

  void refuse(String reason) {
    if (receipt != null) {
      receipt.refused(reason);
      receipt = null;
    }
  }
}
