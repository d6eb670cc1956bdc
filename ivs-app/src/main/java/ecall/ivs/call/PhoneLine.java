package ecall.ivs.call;

import ecall.ivs.line.Listing;
import ecall.ivs.line.Listing.State;

/**
 * What is on the line while the unit has no call of its own. A dial needs the line free: during any
 * call, {@code +CECALL} may be taken as an update.
 */
final class PhoneLine {
  static final long IDLE_POLL_MS = 5_000;
  static final long CLEAR_POLL_MS = 200;

  /** After this long, a dial goes out over a call that would not end. */
  static final long MAX_CLEARING_MS = 2_000;

  private enum Use {
    /** The module is absent, or not ready. */
    AWAY,
    ASKING,
    FREE,
    /** It rings, or someone else's call is up. */
    TAKEN,
    CLEARING
  }

  private final Context context;
  private Use use = Use.AWAY;
  private long clearByMs;
  private int failedClearings;

  /** The call that was hung up last, until the line has been seen without it. */
  private Listing ousted = Listing.NONE;

  PhoneLine(Context context) {
    this.context = context;
  }

  boolean ready() {
    return use != Use.AWAY;
  }

  boolean taken() {
    return use == Use.TAKEN;
  }

  /** True if a dial can go now. Otherwise the line is cleared, or being asked about. */
  boolean claim() {
    if (use == Use.TAKEN) {
      clear();
    }
    return use == Use.FREE;
  }

  private void clear() {
    use = Use.CLEARING;
    clearByMs = context.nowMs + MAX_CLEARING_MS;
    context.timers.stop(Timer.POLL);
    context.phone.hangUp();
  }

  /** Finds out what is on the line before anything more is dialled. */
  void check() {
    if (use == Use.FREE || use == Use.TAKEN) {
      use = Use.ASKING;
      context.timers.stop(Timer.POLL);
      context.phone.survey();
    }
  }

  /** The unit's own call is over. {@code unanswered} if a ring could not be taken. */
  void released(boolean hangUp, boolean unanswered) {
    if (use == Use.AWAY) {
      context.timers.stop(Timer.POLL);
    } else if (hangUp) {
      clear();
    } else if (unanswered) {
      use = Use.FREE;
      ringing();
    } else {
      use = Use.FREE;
      check();
    }
  }

  void ringing() {
    if (use == Use.FREE) {
      use = Use.TAKEN;
      context.start(Timer.POLL, Call.POLL_MS);
    }
  }

  void pollDue() {
    switch (use) {
      case FREE -> context.phone.poll();
      case TAKEN -> context.phone.survey();
      case CLEARING -> context.phone.hangUp();
      case AWAY, ASKING -> {}
    }
  }

  /** True if it shows a call that the switchboard should look at. */
  boolean listed(Listing listing, boolean wouldAnswer) {
    boolean ringing = listing.state() == State.RINGING;
    if (!listing.up() && !ringing) {
      use = Use.FREE;
      failedClearings = 0;
      context.start(Timer.POLL, IDLE_POLL_MS);
      return false;
    }
    if (use == Use.CLEARING && !(ringing && wouldAnswer)) {
      stillUp(listing);
      return false;
    }
    if (use == Use.FREE && !ringing) {
      check(); // A poll does not tell what kind of call it is.
      return false;
    }
    use = Use.TAKEN;
    ousted = listing;
    context.start(Timer.POLL, Call.POLL_MS);
    return true;
  }

  private void stillUp(Listing listing) {
    ousted = listing;
    if (context.nowMs < clearByMs) {
      context.start(Timer.POLL, CLEAR_POLL_MS);
    } else if (++failedClearings < 2) {
      use = Use.FREE;
      context.start(Timer.POLL, IDLE_POLL_MS);
    } else {
      failedClearings = 0;
      context.phone.reset();
      context.start(Timer.POLL, IDLE_POLL_MS);
    }
  }

  /**
   * Whether the first call listed after a dial is plainly the one that should have ended. Anything
   * less than plain is taken for the unit's own: modules list an eCall in many ways.
   */
  boolean stillHeldBy(Listing listing) {
    Listing before = ousted;
    if (!listing.up()) {
      return false;
    }
    ousted = Listing.NONE;
    return before.up()
        && !listing.emergency()
        && listing.state().compareTo(before.state()) >= 0
        && listing.incoming() == before.incoming()
        && listing.type() == before.type()
        && listing.number().equals(before.number());
  }

  void moduleLost() {
    use = Use.AWAY;
    context.timers.stop(Timer.POLL);
  }

  void moduleReady(boolean ask) {
    use = Use.FREE;
    if (ask) {
      check();
    }
  }
}
