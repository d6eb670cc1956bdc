package ecall.simulator.network;

/** An ETWS primary notification (TS 23.041): three fields of two octets each. */
public record Warning(int messageId, int serial, int type) {
  private static final int ALERT_AND_POP_UP = 0x0180;

  /** An earthquake warning that asks to alert the user. Each code is another earthquake. */
  public static Warning earthquake(int messageCode) {
    return new Warning(0x1100, (messageCode & 0x3FF) << 4, ALERT_AND_POP_UP);
  }
}
