package ecall.vehicle.bus;

import org.jspecify.annotations.Nullable;

/** One SOS button. It is told what is seen of it, and decides what is a press and what a hold. */
final class Button {
  private static final long STUCK_NANOS = 30_000_000_000L;

  private enum State {
    UNSEEN,
    DOWN_AT_START,
    UP,
    DOWN,
    HELD
  }

  private final long holdNanos;
  private final BusListener listener;
  private State state = State.UNSEEN;
  private long since;

  Button(long holdNanos, BusListener listener) {
    this.holdNanos = holdNanos;
    this.listener = listener;
  }

  /** The device is new: nothing is known. */
  void forget() {
    state = State.UNSEEN;
  }

  void up() {
    state = State.UP;
  }

  /** It is down now. A hold ends only on such a sighting, never by time alone. */
  void down(long now) {
    if (state == State.UNSEEN) {
      state = State.DOWN_AT_START;
    } else if (state == State.UP) {
      state = State.DOWN;
      since = now;
      listener.sosPressed();
    }
    if (state == State.DOWN && now - since >= holdNanos) {
      state = State.HELD;
      listener.sosHeld();
    }
  }

  /** It was out of sight, and may have been released meanwhile. */
  void restartHold(long now) {
    if (state == State.DOWN) {
      since = now;
    }
  }

  boolean unseen() {
    return state == State.UNSEEN;
  }

  /** How long until a button that stays down needs another look; the most a long holds if never. */
  long nanosToNextLook(long now) {
    if (state == State.DOWN) {
      return since + holdNanos - now;
    }
    boolean mayStick = state == State.HELD && fault(now) == null;
    return mayStick ? since + holdNanos + STUCK_NANOS - now : Long.MAX_VALUE;
  }

  @Nullable String fault(long now) {
    if (state == State.DOWN_AT_START) {
      return "the button was down at the start, and has not been released";
    }
    boolean stuck = state == State.HELD && now - since >= holdNanos + STUCK_NANOS;
    return stuck ? "the button has been down for over 30 s" : null;
  }
}
