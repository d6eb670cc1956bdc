package ecall.vehicle.bus;

import org.jspecify.annotations.Nullable;

/**
 * One SOS button. Its reader reports each time that it sees the button up or down, and this class
 * decides what is a press and what is a hold.
 *
 * <p>A sighting may be old, because the process can stall. So a hold is reported only by {@link
 * #confirmHold}, which the reader calls once it knows that no release is waiting to be read.
 */
final class Button {
  private static final long STUCK_NANOS = 30_000_000_000L;
  private static final long RELEASE_WINDOW_NANOS = 10_000_000_000L;

  private enum State {
    UNSEEN,
    UP,
    /** It went down, and the hold time is running. */
    DOWN,
    /** The hold has been reported. */
    HELD,
    /** It was down when the bus woke: either the press woke the bus, or the button is stuck. */
    DOWN_AT_WAKE,
    /** The same, and the hold time is over. A release now shows that it was a press. */
    HELD_SINCE_WAKE,
    /** It has never been seen up, and counts as stuck. */
    DOWN_AT_START
  }

  private final long holdNanos;
  private final long releaseWindowNanos;
  private final BusListener listener;
  private State state = State.UNSEEN;
  private long downSince;
  private long lastSeenDown;

  Button(long holdNanos, BusListener listener) {
    this.holdNanos = holdNanos;
    this.releaseWindowNanos = Math.max(RELEASE_WINDOW_NANOS, 2 * holdNanos);
    this.listener = listener;
  }

  /** The device was lost, so nothing is known of the button. */
  void forget() {
    state = State.UNSEEN;
  }

  void up(long now) {
    if (state == State.HELD_SINCE_WAKE && now - downSince <= releaseWindowNanos) {
      listener.sosPressed();
      listener.sosHeld();
    }
    state = State.UP;
  }

  void down(long now) {
    lastSeenDown = now;
    if (state == State.UP) {
      enter(State.DOWN, now);
      listener.sosPressed();
    } else if (state == State.UNSEEN || (awaitsRelease() && downNanos() > releaseWindowNanos)) {
      state = State.DOWN_AT_START;
    }
  }

  /**
   * It is down, after a time in which it could not be seen and may have been released.
   *
   * @param busWoke whether the bus has just woken from its sleep
   */
  void downAfterGap(boolean busWoke, long now) {
    if (state == State.DOWN) {
      enter(State.DOWN, now);
    } else if (busWoke && state != State.UP) {
      enter(State.DOWN_AT_WAKE, now);
    }
    down(now);
  }

  private void enter(State next, long now) {
    state = next;
    downSince = now;
  }

  private boolean awaitsRelease() {
    return state == State.DOWN_AT_WAKE || state == State.HELD_SINCE_WAKE;
  }

  private long downNanos() {
    return lastSeenDown - downSince;
  }

  /** Whether the sightings span the hold time. Time alone never completes a hold. */
  boolean holdIsDue() {
    return (state == State.DOWN || state == State.DOWN_AT_WAKE) && downNanos() >= holdNanos;
  }

  /** The last sighting is known to be current. */
  void confirmHold() {
    if (holdIsDue() && state == State.DOWN_AT_WAKE) {
      state = State.HELD_SINCE_WAKE;
    } else if (holdIsDue()) {
      state = State.HELD;
      listener.sosHeld();
    }
  }

  /** The last sighting may be old, so it does not count toward the hold. */
  void discardLastSighting() {
    if (holdIsDue()) {
      lastSeenDown = downSince - 1;
    }
  }

  long holdNanos() {
    return holdNanos;
  }

  boolean unseen() {
    return state == State.UNSEEN;
  }

  /** How long until the hold time is over; {@link Long#MAX_VALUE} if it is not running. */
  long nanosToHold(long now) {
    return state == State.DOWN ? downSince + holdNanos - now : Long.MAX_VALUE;
  }

  /** How long until a held button counts as stuck; {@link Long#MAX_VALUE} if that is not ahead. */
  long nanosToStuck(long now) {
    boolean ahead = state == State.HELD && fault() == null;
    return ahead ? downSince + holdNanos + STUCK_NANOS - now : Long.MAX_VALUE;
  }

  @Nullable String fault() {
    if (state == State.DOWN_AT_START) {
      return "the button was down at the start, and has not been released";
    }
    boolean stuck = state == State.HELD && downNanos() >= holdNanos + STUCK_NANOS;
    return stuck ? "the button has been down for over 30 s" : null;
  }
}
