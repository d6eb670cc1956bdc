package ecall.ivs.call;


import ecall.ivs.call.Step.Ending;
import ecall.ivs.line.Cause;
import ecall.ivs.line.Listing;
import ecall.ivs.line.Listing.State;
import ecall.ivs.line.Phone.Outcome;
import org.jspecify.annotations.Nullable;

/** One call, followed from its dial or answer to its {@link End}. */
final class Call {
  static final long POLL_MS = 400;

  /** How long a module may take to list a call that it has accepted. */
  static final long UNLISTED_MS = 2_000;

  /** A network ends a set-up well before this. A call that rings at the PSAP may wait longer. */
  static final long MAX_SET_UP_MS = 120_000;

  /** Who is at the other end. */
  enum Kind {
    /** An incident's own call. */
    OUTGOING,
    CALL_BACK,
    PLAIN_EMERGENCY,
    ORDINARY
  }

  private enum Stage {
    /** The dial, or the answer to a ring, awaits its final code. */
    DIALLING,
    /** It got none, and the module is asked whether there is a call. */
    UNSURE,
    SETTING_UP,
    CONNECTED,
    ASKING_CAUSE
  }

  /**
   * How a call ended.
   *
   * @param hangUp whether a call may still be on the line
   * @param atOnce whether the network had no part in it, so that no pause is due
   */
  record End(Ending ending, Cause cause, boolean hangUp, boolean atOnce) {}

  final Kind kind;
  final MsdFeed feed;
  @Nullable Incident incident;
  @Nullable End end;
  boolean connected;

  /** An update crossed the call's end, and with it the only news of a crash. */
  boolean crashUntold;

  private final Context context;
  private @Nullable Dialler dialler;
  private @Nullable Receipt receipt;
  private Stage stage = Stage.DIALLING;
  private long takenAtMs;
  private int misses;
  private boolean listedOnce;
  private boolean carrierLost;
  private boolean moduleAway;
  private boolean moduleRestarted;
  private boolean stray;
  private boolean crashJustTold;
  private boolean blind;
  private boolean undialled;

  Call(Kind kind, @Nullable Incident incident, Context context, Incidents incidents) {
    this.kind = kind;
    this.incident = incident;
    this.context = context;
    feed =
        context.phone.preloadsMsd()
            ? new PreloadedFeed(context, incidents, this)
            : new RequestedFeed(context, incidents, this);
  }

  void dial(Dialler steps) {
    dialler = steps;
    if (!steps.begin()) {
      fail("there is no MSD, and no other way to dial");
    }
  }

  void dial(String number, Receipt asker) {
    receipt = asker;
    context.phone.dialNumber(number, Dialler.PATIENT_TIMEOUT_MS);
  }

  /** Takes over a call that the module has listed. */
  void takeOver(Listing listing) {
    setUp();
    listed(listing);
  }

  /** Takes over a call that was connected when the unit went down, and may still be. */
  void resume() {
    stage = Stage.CONNECTED;
    connected = true;
    moduleAway = true;
  }

  /** Whether the call is there, as far as anyone knows. */
  boolean up() {
    boolean taken = stage == Stage.SETTING_UP || stage == Stage.CONNECTED;
    return taken && end == null && !carrierLost && !moduleAway && (misses == 0 || !listedOnce);
  }

  boolean mayCarryMsd() {
    return kind != Kind.ORDINARY;
  }

  /** Whether nothing is left of the call but the question of why it ended. */
  boolean gone() {
    return stage == Stage.ASKING_CAUSE && !stray;
  }

  void dialAnswered(Outcome outcome, String detail) {
    if (stage != Stage.DIALLING) {
      return;
    }
    if (dialler != null && outcome != Outcome.REFUSED) {
      dialler.mayBeTaken();
    }
    if (outcome == Outcome.TAKEN) {
      taken();
      context.phone.survey();
    } else if (outcome == Outcome.SILENCE || outcome == Outcome.NOT_DIALLED) {
      stage = Stage.UNSURE;
      undialled = outcome == Outcome.NOT_DIALLED;
      misses = 0;
      context.phone.survey();
    } else {
      tryOn(outcome, "the module refused the dial (" + detail + ")");
    }
  }

  private void tryOn(Outcome outcome, String reason) {
    stage = Stage.DIALLING;
    carrierLost = false;
    if (dialler == null || !dialler.goOn(outcome)) {
      fail(reason);
    }
  }

  private void fail(String reason) {
    refuse(reason);
    end = new End(Ending.NOT_CONNECTED, Cause.UNKNOWN, false, false);
  }

  void refuse(String reason) {
    if (receipt != null) {
      receipt.refused(reason);
      receipt = null;
    } else if (incident != null) {
      incident.refuse(reason + "; the unit tries again");
    }
  }

  private void taken() {
    setUp();
    if (dialler != null) {
      feed.dialled(dialler.taken());
    }
    if (receipt != null) {
      receipt.taken();
      receipt = null;
    } else if (incident != null) {
      incident.confirm();
    }
  }

  private void setUp() {
    stage = Stage.SETTING_UP;
    takenAtMs = context.nowMs;
    misses = 0;
    context.start(Timer.T2, context.settings.t2().toMillis());
  }

  void pollDue() {
    if (stage != Stage.DIALLING && stage != Stage.ASKING_CAUSE && !moduleAway) {
      context.phone.poll();
    }
  }

  void listed(Listing listing) {
    if (stage == Stage.DIALLING || stage == Stage.ASKING_CAUSE) {
      return;
    }
    context.start(Timer.POLL, POLL_MS);
    moduleAway = false;
    blind = listing.state() == State.UNKNOWN;
    if (blind && !carrierLost && !moduleRestarted && stage != Stage.UNSURE) {
      return;
    }
    // A connected call never dials again: that is a new one, started by a late update.
    stray = connected && listing.up() && listing.state() != State.ACTIVE;
    if (listing.up() && stage == Stage.UNSURE && undialled) {
      leaveToAnother();
    } else if (listing.up() && !stray) {
      seen(listing);
    } else if (listing.state() == State.RINGING && !connected && kind != Kind.CALL_BACK) {
      interrupt(Ending.NOT_CONNECTED);
    } else {
      missed();
    }
  }

  /** Nothing was dialled, so the call that is up is not this attempt's, which does not count. */
  private void leaveToAnother() {
    if (incident != null) {
      incident.attempts--;
    }
    end = new End(Ending.NOT_CONNECTED, Cause.UNKNOWN, false, true);
  }

  private void seen(Listing listing) {
    if (stage == Stage.UNSURE) {
      taken();
    }
    listedOnce = true;
    carrierLost = false;
    moduleRestarted = false;
    crashJustTold = false;
    misses = 0;
    if (listing.state() == State.ACTIVE) {
      connect();
    } else if (listing.state() == State.DIALLING && context.nowMs - takenAtMs > MAX_SET_UP_MS) {
      interrupt(Ending.NOT_CONNECTED);
    }
  }

  private void connect() {
    boolean news = !connected;
    connected = true;
    stage = Stage.CONNECTED;
    if (incident != null) {
      incident.connected();
      context.timers.set(Timer.T2, incident.t2AtMs());
      if (news) {
        context.report(
            incident, kind == Kind.CALL_BACK ? new Step.CalledBack() : new Step.Connected());
      }
    }
  }

  private void missed() {
    misses++;
    feed.withdraw();
    boolean early = stage == Stage.SETTING_UP && !listedOnce;
    if (!carrierLost && early && context.nowMs - takenAtMs < UNLISTED_MS) {
      return;
    }
    if (misses == 1) {
      context.phone.survey(); // One line may have been lost or garbled.
    } else if (stage == Stage.UNSURE) {
      tryOn(Outcome.SILENCE, "the module did not answer the dial");
    } else if (moduleRestarted) {
      conclude(new Cause(Cause.Kind.OTHER, -1, ""));
    } else {
      stage = Stage.ASKING_CAUSE;
      context.phone.askCause();
    }
  }

  void causeTold(Cause cause) {
    if (stage == Stage.ASKING_CAUSE) {
      conclude(cause);
    }
  }

  private void conclude(Cause cause) {
    Ending over = cause.kind() == Cause.Kind.CLEARED ? Ending.CLEARED_DOWN : Ending.DROPPED;
    crashUntold = stray && crashJustTold;
    end = new End(connected ? over : Ending.NOT_CONNECTED, cause, stray, false);
  }

  /** Ends the call from this side. */
  void interrupt(Ending ending) {
    refuse("the call was ended before the module had taken it");
    end = new End(ending, Cause.UNKNOWN, !gone(), true);
  }

  /** The PSAP is there: it has sent something in band. */
  void psapHeard() {
    if (blind && stage == Stage.SETTING_UP) {
      connect();
    }
  }

  void clearDown() {
    if (stage != Stage.DIALLING && mayCarryMsd()) {
      boolean over = gone();
      connect();
      end = new End(Ending.CLEARED_DOWN, Cause.UNKNOWN, !over, true);
    }
  }

  void crashTold() {
    crashJustTold = true;
    if (incident != null && connected) {
      incident.connected();
    }
  }

  /** Something says that the call may be over. Only a listing can tell. */
  void doubt(boolean noCarrier) {
    if (stage != Stage.DIALLING && stage != Stage.ASKING_CAUSE && !moduleAway) {
      carrierLost |= noCarrier;
      if (noCarrier) {
        feed.withdraw();
      }
      context.phone.survey();
    }
  }

  void moduleLost() {
    feed.abandon();
    if (connected) {
      stage = Stage.CONNECTED;
      moduleAway = true;
      return;
    }
    if (dialler != null) {
      dialler.mayBeTaken();
    } else {
      refuse("the module was lost");
    }
    end = new End(Ending.NOT_CONNECTED, Cause.UNKNOWN, false, true);
  }

  void moduleReady(boolean restarted) {
    moduleRestarted |= restarted;
    misses = 0;
    context.phone.survey();
  }
}
