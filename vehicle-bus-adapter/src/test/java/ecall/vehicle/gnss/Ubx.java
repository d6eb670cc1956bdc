package ecall.vehicle.gnss;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Writes a u-blox receiver's binary reports for the tests. */
final class Ubx {
  private Ubx() {}

  /** NAV-PVT for that second after noon on 1 June 2026, at 11 degrees east. */
  static byte[] navPvt(int second, double latitude, int fixType, boolean fixOk) {
    ByteBuffer payload = ByteBuffer.allocate(92).order(ByteOrder.LITTLE_ENDIAN);
    payload.putInt(((24 + 12) * 3600 + 18 + second) * 1000).putShort((short) 2026);
    payload.put(new byte[] {6, 1, 12, (byte) (second / 60), (byte) (second % 60), 7});
    payload.put(20, (byte) fixType).put(21, (byte) (fixOk ? 1 : 0)).put(23, (byte) 9);
    payload.putInt(24, 110_000_000).putInt(28, (int) Math.round(latitude * 1e7));
    payload.putInt(40, 3000).putShort(76, (short) 150);
    return frame(0x07, payload.array());
  }

  /** NAV-SOL, with only its status filled in. */
  static byte[] navSol(int fixType, boolean fixOk) {
    byte[] payload = new byte[52];
    payload[10] = (byte) fixType;
    payload[11] = (byte) (fixOk ? 1 : 0);
    return frame(0x06, payload);
  }

  /** NAV-EOE, which ends the reports of a moment. */
  static byte[] endOfEpoch(int second) {
    ByteBuffer payload = ByteBuffer.allocate(4).order(ByteOrder.LITTLE_ENDIAN);
    return frame(0x61, payload.putInt(((24 + 12) * 3600 + 18 + second) * 1000).array());
  }

  private static byte[] frame(int id, byte[] payload) {
    ByteBuffer frame = ByteBuffer.allocate(payload.length + 8);
    frame.put(new byte[] {(byte) 0xB5, 0x62, 1, (byte) id, (byte) payload.length, 0}).put(payload);
    byte a = 0;
    byte b = 0;
    for (int at = 2; at < payload.length + 6; at++) {
      a += frame.get(at);
      b += a;
    }
    return frame.put(a).put(b).array();
  }
}
