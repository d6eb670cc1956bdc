package ecall.simulator.car;

import ecall.simulator.pty.Port;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** The SOS button as a Linux input device. */
public final class WiredButton {
  /** BTN_0. */
  public static final int KEY_CODE = 0x100;

  // A struct input_event: a time of 16 bytes, the type, the code and the value.
  private static final int EVENT_BYTES = 24;
  private static final int TYPE_AT = 16;
  private static final short EV_KEY = 1;

  private WiredButton() {}

  /** Sends the key's event, and the all-zero EV_SYN that ends it. */
  static void report(Port port, boolean pressed) {
    ByteBuffer events = ByteBuffer.allocate(2 * EVENT_BYTES).order(ByteOrder.nativeOrder());
    events.position(TYPE_AT).putShort(EV_KEY).putShort((short) KEY_CODE).putInt(pressed ? 1 : 0);
    port.write(events.array());
  }
}
