package ecall.simulator.car;

import java.util.HexFormat;

/** A CAN data frame. One of more than eight octets is an FD frame. */
public final class Frame {
  private static final HexFormat HEX = HexFormat.of().withUpperCase();
  private static final int[] FD_LENGTHS = {12, 16, 20, 24, 32, 48, 64};

  private final int id;
  private final boolean extended;
  private final byte[] data;

  public Frame(int id, boolean extended, byte[] data) {
    this.id = id;
    this.extended = extended;
    this.data = data.clone();
  }

  static Frame copyOf(ecall.vehicle.can.Frame frame) {
    byte[] data = new byte[frame.length()];
    for (int i = 0; i < data.length; i++) {
      data[i] = (byte) frame.octet(i);
    }
    return new Frame(frame.id(), frame.extended(), data);
  }

  boolean sameMessage(Frame other) {
    return id == other.id && extended == other.extended;
  }

  /** The line that an SLCAN adapter sends for this frame. */
  String slcan() {
    if (data.length <= 8) {
      return (extended ? "T" : "t") + idDigits() + data.length + HEX.formatHex(data) + "\r";
    }
    int size = 0;
    while (FD_LENGTHS[size] < data.length) {
      size++;
    }
    String padding = "00".repeat(FD_LENGTHS[size] - data.length);
    String head = (extended ? "D" : "d") + idDigits() + HEX.toLowHexDigit(9 + size);
    return head + HEX.formatHex(data) + padding + "\r";
  }

  private String idDigits() {
    return HEX.toHexDigits(id).substring(extended ? 0 : 5);
  }

  /** The frame as candump logs it. */
  @Override
  public String toString() {
    return idDigits() + (data.length > 8 ? "##0" : "#") + HEX.formatHex(data);
  }
}
