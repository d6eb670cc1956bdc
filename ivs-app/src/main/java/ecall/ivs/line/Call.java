package ecall.ivs.line;

import ecall.ivs.line.CallEnd.Kind;
import ecall.ivs.line.CallStage.AskingCause;
import ecall.ivs.line.CallStage.Dialling;
import ecall.ivs.line.CallStage.ModuleAway;
import ecall.ivs.line.CallStage.Over;
import ecall.ivs.line.CallStage.Reason;
import ecall.ivs.line.CallStage.Unconfirmed;
import ecall.ivs.line.CallStage.Up;
import ecall.ivs.line.Listing.State;
import ecall.ivs.line.Phone.Reply;
import ecall.ivs.time.Uptime;
import ecall.msd.Msd;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** One call, followed through its {@link CallStage}s from its dial to its {@link CallEnd}. */
public final class Call {
  static final Duration POLL = Duration.ofMillis(400);

  /** A module may leave a live call out of its listings, but not for this long. */
  private static final Duration UNLISTED = Duration.ofSeconds(2);

  /** How long the module may be away, or tell nothing, before a call's state is presumed. */
  private static final Duration NO_NEWS = Duration.ofSeconds(30);

  /** A network ends a set-up well before this. A call that rings at the far end may wait longer. */
  private static final Duration LONGEST_SET_UP = Duration.ofMinutes(2);

  private final Phone phone;
  private final CallListener listener;
  private final Sightings sightings;
  private final Evidence evidence;
  private final MsdFeed feed;
  private final @Nullable Msd dialledMsd;
  private CallStage stage = new Dialling();
  private Uptime takenAt = Uptime.NEVER;
  private Uptime connectedAt = Uptime.NEVER;
  private Uptime pollAt = Uptime.NEVER;
  private Uptime askedAt;
  private Uptime lastUpAt;
  private Uptime updateAnsweredAt;

  Call(
      Phone phone,
      CallListener listener,
      Sightings sightings,
      Evidence evidence,
      @Nullable Msd dialledMsd,
      Uptime now) {
    this.phone = phone;
    this.listener = listener;
    this.sightings = sightings;
    this.evidence = evidence;
    this.dialledMsd = dialledMsd;
    feed = MsdFeed.of(phone, listener);
    askedAt = now;
    lastUpAt = now;
    updateAnsweredAt = now.minus(POLL);
  }

  /** {@link Uptime#NEVER} until it has connected. */
  public Uptime connectedAt() {
    return connectedAt;
  }

  public boolean outgoing() {
    return sightings.outgoing();
  }

  public boolean connected() {
    return !connectedAt.isNever();
  }

  /** Whether it is connected, and nothing says that it may be over. */
  public boolean speaking() {
    return connected() && stage instanceof Up && !sightings.wentBack();
  }

  /** If the module lists no calls, a call counts as connected once it has lasted for a while. */
  public boolean everListed() {
    return sightings.everListed();
  }

  /** The last moment at which it provably was up. A listing proves only the time of asking. */
  public Uptime lastUpAt() {
    return lastUpAt;
  }

  /** Whether a clear-down counts only once the module has told how an MSD's transfer went. */
  public boolean awaitsTransfer() {
    return evidence.awaitsTransfer();
  }

  /** Null until it is over. */
  public @Nullable CallEnd end() {
    return stage instanceof Over over ? over.end() : null;
  }

  /** What its next MSD would say has changed. */
  public void msdOutdated() {
    feed.outdated();
  }

  public void hangUp() {
    if (!(stage instanceof Over)) {
      boolean gone = stage instanceof AskingCause asking && !asking.strayCall();
      stage = new Over(CallEnd.of(Kind.HUNG_UP), !gone);
    }
  }

  /** If the call is over and only its cause is missing, stops waiting for that. */
  public void stopAskingCause() {
    if (stage instanceof AskingCause asking) {
      Cause soFar = asking.reader().settleNow();
      conclude(soFar == null ? Cause.UNKNOWN : soFar, asking);
    }
  }

  boolean needsHangUp() {
    return stage instanceof Over over && over.hangUp();
  }

  /** Takes over a call that the module has listed. */
  void takeOver(Listing listing, Uptime now) {
    stage = new Up();
    takenAt = now;
    listed(listing, now);
  }

  /** Takes over a call that was connected when the unit went down, and may still be. */
  void resume(Uptime connected, Uptime lastUp, Uptime now) {
    stage = new ModuleAway(Reason.UNIT_RESTARTED, now);
    takenAt = connected;
    connectedAt = connected;
    lastUpAt = lastUp;
  }

  public void dialAnswered(Reply reply, String detail, Uptime now) {
    if (!(stage instanceof Dialling)) {
      return;
    }
    switch (reply) {
      case TAKEN -> {
        taken(now);
        survey(now);
      }
      case NOT_SUPPORTED -> over(new CallEnd(Kind.NOT_SUPPORTED, Cause.UNKNOWN, detail));
      case NOT_NOW -> over(new CallEnd(Kind.UNAVAILABLE, Cause.UNKNOWN, detail));
      case NOT_SENT -> over(CallEnd.of(Kind.NO_REPLY));
      case FAILED -> verify(Reason.NO_CARRIER, now);
      case SILENCE -> verify(Reason.SILENCE, now);
    }
  }

  private void taken(Uptime now) {
    stage = new Up();
    if (takenAt.isNever()) {
      takenAt = now;
      if (dialledMsd != null) {
        feed.dialled(dialledMsd, now);
      }
      listener.taken();
    }
  }

  private void connect(Uptime now) {
    if (!connected()) {
      connectedAt = now;
      listener.connected();
    }
  }

  private void survey(Uptime now) {
    askedAt = now;
    pollAt = Uptime.NEVER;
    phone.survey();
  }

  private void verify(Reason reason, Uptime now) {
    stage = new Unconfirmed(reason, now);
    feed.withdraw();
    survey(now);
  }

  void listed(Listing listing, Uptime now) {
    if (!(stage instanceof Up || stage instanceof Unconfirmed)) {
      return;
    }
    pollAt = now.plus(POLL);
    if (startedByUpdate(listing)) {
      askCause(
          true, false); // The stray call is ringing the PSAP, so there is no time to ask twice.
    } else if (isThisCall(listing)) {
      seen(listing, now);
    } else if (stage instanceof Unconfirmed unconfirmed) {
      missedAgain(listing, unconfirmed, now);
    } else if (listing.state() != State.UNKNOWN) {
      stage = new Unconfirmed(Reason.NOT_LISTED, now);
      feed.withdraw();
    } else if (!sightings.everListed()) {
      lastUpAt = askedAt;
      if (now.hasReached(takenAt.plus(NO_NEWS))) {
        connect(now);
      }
    }
  }

  private boolean isThisCall(Listing listing) {
    boolean newRing = connected() && listing.ringing();
    return !newRing && sightings.isThisCall(listing) && !listener.isAnotherCall(listing);
  }

  /** The command that updates an MSD also dials, if it crosses the end of the call. */
  private boolean startedByUpdate(Listing listing) {
    return stage instanceof Unconfirmed
        && connected()
        && !phone.capabilities().holdsMsd()
        && (feed.busy() || updateAnsweredAt.hasReached(lastUpAt))
        && sightings.isNewDial(listing);
  }

  private void seen(Listing listing, Uptime now) {
    if (connected() && stage instanceof Unconfirmed doubt && doubt.reason() == Reason.NO_CARRIER) {
      sightings.mayHaveEnded();
    }
    sightings.seen(listing);
    lastUpAt = askedAt;
    taken(now);
    if (listing.state() == State.ACTIVE) {
      connect(now);
    } else if (!connected()
        && listing.state() != State.ALERTING
        && now.hasReached(takenAt.plus(LONGEST_SET_UP))) {
      stage = new Over(CallEnd.of(Kind.NO_REPLY), true);
    }
  }

  private void missedAgain(Listing listing, Unconfirmed unconfirmed, Uptime now) {
    boolean unknown = listing.state() == State.UNKNOWN;
    Duration wait =
        switch (unconfirmed.reason()) {
          case NOT_LISTED -> unknown ? NO_NEWS : UNLISTED;
          case SILENCE -> UNLISTED;
          case NO_CARRIER, MODULE_WAS_LOST, UNIT_RESTARTED ->
              unknown && sightings.everListed() ? NO_NEWS : Duration.ZERO;
        };
    if (now.isBefore(unconfirmed.since().plus(wait))) {
      return;
    }
    boolean confirm = !listing.ringing() || listener.ringWaitsForCause();
    switch (unconfirmed.reason()) {
      case SILENCE, MODULE_WAS_LOST -> lostWithModule();
      // If the module lists no calls, this one may still be up, and the cause an earlier call's.
      case UNIT_RESTARTED -> {
        if (unknown) {
          over(CallEnd.of(Kind.UNKNOWN));
        } else {
          askCause(false, confirm);
        }
      }
      case NOT_LISTED, NO_CARRIER -> askCause(false, connected() && confirm);
    }
  }

  private void lostWithModule() {
    over(CallEnd.of(connected() ? Kind.DROPPED : Kind.NO_REPLY));
  }

  private void askCause(boolean strayCall, boolean confirm) {
    stage = new AskingCause(new CauseReader(phone, confirm), strayCall);
    phone.askCause();
  }

  public void causeTold(Cause cause, Uptime now) {
    if (stage instanceof AskingCause asking) {
      Cause settled = asking.reader().told(cause, now);
      if (settled != null) {
        conclude(settled, asking);
      }
    }
  }

  private void conclude(Cause cause, AskingCause asking) {
    Kind kind =
        connected()
            ? evidence.afterConnection(cause, lastUpAt)
            : Evidence.beforeConnection(cause, sightings.reachedFarEnd(), phone.registered());
    stage = new Over(new CallEnd(kind, cause, ""), asking.strayCall());
  }

  private void over(CallEnd end) {
    stage = new Over(end, false);
  }

  public void carrierLost(Uptime now) {
    if (stage instanceof Up
        || (stage instanceof Unconfirmed unconfirmed
            && (unconfirmed.reason() == Reason.NOT_LISTED
                || unconfirmed.reason() == Reason.SILENCE))) {
      verify(Reason.NO_CARRIER, now);
    }
  }

  /** Another call rings, so this one may be over. If it is, its cause is not asked for again. */
  void anotherRings(Uptime now) {
    if (stage instanceof Up) {
      survey(now);
    } else if (stage instanceof AskingCause asking
        && !listener.ringWaitsForCause()
        && asking.reader().settleNow() != null) {
      stopAskingCause();
    }
  }

  public void msdRequested(Uptime now) {
    psapHeard(now);
    feed.requested(now);
  }

  public void psapHeard(Uptime now) {
    if (stage instanceof Unconfirmed unconfirmed && unconfirmed.reason() == Reason.SILENCE) {
      taken(now);
    }
    // Before the dial is taken, a report can only be left from an earlier call.
    if (!takenAt.isNever() && !(stage instanceof Over)) {
      connect(now);
      listener.psapHeard();
    }
  }

  public void transferred(Transfer result, Uptime now) {
    if (result == Transfer.RECEIVED || result == Transfer.ACCEPTED) {
      psapHeard(now);
    }
    if (!takenAt.isNever()) {
      evidence.transferReported(result);
      feed.transferred(result, now);
      listener.transferred(result);
    }
  }

  public void clearDownRequested(Uptime now) {
    psapHeard(now);
    if (connected() && !(stage instanceof Over)) {
      stage = new Over(CallEnd.of(Kind.CLEARED_DOWN), !(stage instanceof AskingCause));
    }
  }

  public void updateAnswered(Reply reply, Uptime now) {
    updateAnsweredAt = now;
    feed.answered(reply, stage instanceof Up);
  }

  public void networkLost(Uptime now) {
    evidence.networkLost(now);
  }

  public void networkFound() {
    if (stage instanceof Up) {
      evidence.networkFound();
    }
  }

  void moduleLost(Uptime now) {
    feed.abandon();
    if (stage instanceof AskingCause) {
      lostWithModule(); // A cause that was not confirmed may have been an earlier call's.
    } else if (!(stage instanceof ModuleAway || stage instanceof Over)) {
      stage = new ModuleAway(Reason.MODULE_WAS_LOST, now);
    }
  }

  /** Some modules print their banner late, so even after a restart the listing decides. */
  void moduleReady(boolean restarted, Uptime now) {
    if (stage instanceof ModuleAway away) {
      verify(restarted ? Reason.MODULE_WAS_LOST : away.reason(), now);
    }
  }

  Uptime deadline() {
    if (stage instanceof Up) {
      return Uptime.earlier(pollAt, feed.deadline());
    } else if (stage instanceof ModuleAway away) {
      return away.since().plus(NO_NEWS);
    } else if (stage instanceof AskingCause asking) {
      return asking.reader().deadline();
    }
    return stage instanceof Unconfirmed ? pollAt : Uptime.NEVER;
  }

  /** Does what is due. It is called after every event. */
  void advance(Uptime now) {
    if (stage instanceof Up) {
      feed.supply(now);
    }
    if (stage instanceof AskingCause asking) {
      asking.reader().tick(now);
    } else if (stage instanceof ModuleAway && now.hasReached(deadline())) {
      lostWithModule();
    } else if ((stage instanceof Up || stage instanceof Unconfirmed) && now.hasReached(pollAt)) {
      askedAt = now;
      pollAt = Uptime.NEVER;
      phone.poll();
    }
  }
}
