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

  private final int keyCode;
  private final Button button;
  private final Faults faults;
  private long openedAt;
  private boolean open;
  private boolean down;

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
        key(value, now);
      } else if (type == EV_SYN && code == SYN_DROPPED) {
        key(0, now); // The release may be among the lost events.
      }
    }
    events.compact();
  }

  private void key(int value, long now) {
    boolean pressed = value == PRESSED && now - openedAt > SETTLE_NANOS;
    if (value == 0 || (pressed && !down)) {
      button.up();
    }
    // A repeat proves no press, so on its own it only marks a button that was down at the start.
    if (value != 0 && (value == PRESSED || button.unseen())) {
      down = true;
      button.down(now);
    } else if (value == 0) {
      down = false;
    }
  }

  /** Lets time pass, and tells in how many nanoseconds to call again if no event comes. */
  long tick(long now) {
    if (!open) {
      return Long.MAX_VALUE;
    }
    if (down) {
      button.down(now);
    }
    long unsettled = openedAt + SETTLE_NANOS - now;
    if (unsettled <= 0) {
      faults.set(Check.WIRED_BUTTON, button.fault(now));
    }
    return Math.min(unsettled > 0 ? unsettled : Long.MAX_VALUE, button.nanosToNextLook(now));
  }
}
