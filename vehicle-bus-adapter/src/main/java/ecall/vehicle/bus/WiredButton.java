package ecall.vehicle.bus;

import ecall.vehicle.bus.Faults.Check;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Turns the events of a Linux input device into presses. Bytes and the time go in. */
final class WiredButton {
  /** The size of {@code struct input_event} on 64-bit Linux. */
  static final int EVENT_BYTES = 24;

  // From linux/input-event-codes.h.
  private static final int EV_SYN = 0;
  private static final int EV_KEY = 1;
  private static final int SYN_DROPPED = 3;
  private static final int PRESSED = 1;
  // Opening a gpio-keys device makes it report a key that is already down, as if pressed just now.
  private static final long SETTLE_NANOS = 250_000_000L;

  // The time that the reader is given to deliver a release, before a hold is judged.
  private static final long GRACE_NANOS = 50_000_000L;
  private static final long STALL_NANOS = 5 * GRACE_NANOS;

  private final int keyCode;
  private final Button button;
  private final Faults faults;
  private long openedAt;
  private boolean open;
  private boolean down;
  private long pressedAtMicros;
  private boolean inGrace;
  private long graceSince;

  WiredButton(int keyCode, Button button, Faults faults) {
    this.keyCode = keyCode;
    this.button = button;
    this.faults = faults;
  }

  static ByteBuffer newBuffer() {
    return ByteBuffer.allocate(16 * EVENT_BYTES).order(ByteOrder.nativeOrder());
  }

  void opened(long now) {
    openedAt = now;
    open = true;
  }

  void lost(String cause) {
    open = false;
    down = false;
    button.forget();
    faults.set(Check.WIRED_BUTTON, cause);
  }

  /** Takes the whole events that the buffer has been filled with, and leaves the rest in it. */
  void feed(ByteBuffer events, long now) {
    events.flip();
    for (; events.remaining() >= EVENT_BYTES; events.position(events.position() + EVENT_BYTES)) {
      int type = events.getChar(events.position() + 16);
      int code = events.getChar(events.position() + 18);
      int value = events.getInt(events.position() + 20);
      if (type == EV_KEY && code == keyCode) {
        int at = events.position();
        key(value, events.getLong(at) * 1_000_000 + events.getLong(at + 8), now);
      } else if (type == EV_SYN && code == SYN_DROPPED) {
        release(now); // The release may be among the lost events.
      }
    }
    events.compact();
  }

  private void key(int value, long eventMicros, long now) {
    if (value == 0) {
      // A stall may have hidden the end of a real hold. The kernel's times show it, but they are
      // the date and can jump, so the running time must agree.
      if (down && eventMicros - pressedAtMicros >= button.holdNanos() / 1000) {
        button.down(now);
        button.confirmHold();
      }
      release(now);
    } else if (value == PRESSED && !down && now - openedAt > SETTLE_NANOS) {
      button.up(now);
      press(eventMicros, now);
    } else if (value == PRESSED ? !down : button.unseen()) {
      // Down since before the device was opened: reported on opening, or only by its repeats.
      press(eventMicros, now);
    }
  }

  private void press(long eventMicros, long now) {
    down = true;
    inGrace = false;
    pressedAtMicros = eventMicros;
    button.down(now);
  }

  private void release(long now) {
    down = false;
    button.up(now);
  }

  /** Lets time pass, and tells in how many nanoseconds to call again if no event comes. */
  long tick(long now) {
    if (!open) {
      return Long.MAX_VALUE;
    }
    if (down) {
      button.down(now);
    }
    long toHold = timeHold(now);
    long unsettled = openedAt + SETTLE_NANOS - now;
    if (unsettled <= 0) {
      faults.set(Check.WIRED_BUTTON, button.fault());
    }
    long wait = Math.min(toHold, button.nanosToStuck(now));
    return unsettled > 0 ? Math.min(unsettled, wait) : wait;
  }

  /**
   * After a stall the timer may run before the reader has read the release. So a hold is judged
   * only at the end of a short wait, in which the process was running.
   */
  private long timeHold(long now) {
    long toHold = button.nanosToHold(now);
    if (toHold > GRACE_NANOS) {
      return toHold == Long.MAX_VALUE ? toHold : toHold - GRACE_NANOS;
    }
    if (!inGrace || now - graceSince > STALL_NANOS) {
      inGrace = true;
      graceSince = now;
    }
    long left = graceSince + GRACE_NANOS - now;
    if (left > 0) {
      return left;
    }
    button.confirmHold();
    return Long.MAX_VALUE;
  }
}
