package ecall.vehicle.gnss;

import ecall.vehicle.gnss.Fix.Quality;
import org.jspecify.annotations.Nullable;

/**
 * Reads the fix status from a u-blox receiver's binary NAV-PVT and NAV-SOL reports. gpsd 3.22 turns
 * their invalid and dead-reckoned fixes into plain NMEA fixes, but it can pass each report on just
 * before the sentences that it makes from it.
 */
final class UbxStatus {
  // The two sync bytes, the class, the id, and the length of the payload's low byte.
  private static final long NAV_PVT_U_BLOX_7 = 0xB5_62_01_07_54L;
  private static final long NAV_PVT = 0xB5_62_01_07_5CL;
  private static final long NAV_SOL = 0xB5_62_01_06_34L;

  private static final int HEADER_BYTES = 6;
  private static final int FIX_OK_FLAG = 1;

  /** A report's status applies to no more sentences, in case the receiver goes back to NMEA. */
  private static final int MAX_POSITION_SENTENCES = 4;

  private final byte[] report = new byte[HEADER_BYTES + 0x5C + 2];
  private long lastBytes;
  private int filled;
  private @Nullable Quality quality;
  private int sentencesLeft;

  /** Takes the next byte of the stream. */
  void accept(byte value) {
    lastBytes = (lastBytes << 8 | (value & 0xFF)) & 0xFF_FFFF_FFFFL;
    if (lastBytes == NAV_PVT || lastBytes == NAV_PVT_U_BLOX_7 || lastBytes == NAV_SOL) {
      for (filled = 0; filled < 5; filled++) {
        report[filled] = (byte) (lastBytes >> (32 - 8 * filled));
      }
    } else if (filled > 0) {
      report[filled++] = value;
      if (filled == HEADER_BYTES + report[4] + 2) {
        read();
        filled = 0;
      }
    }
  }

  private void read() {
    int sum = 0;
    int sumOfSums = 0;
    for (int at = 2; at < filled - 2; at++) {
      sum += report[at];
      sumOfSums += sum;
    }
    if ((byte) sum != report[filled - 2] || (byte) sumOfSums != report[filled - 1]) {
      return;
    }
    int typeAt = HEADER_BYTES + (report[3] == 0x07 ? 20 : 10);
    boolean ok = (report[typeAt + 1] & FIX_OK_FLAG) != 0;
    quality =
        switch (ok ? report[typeAt] : 0) {
          case 1 -> Quality.ESTIMATED;
          case 2, 3, 4 -> Quality.MEASURED; // 2D, 3D, and satellites with dead reckoning.
          default -> null;
        };
    sentencesLeft = MAX_POSITION_SENTENCES;
  }

  /** Whether a report applies to the next position sentence. */
  boolean applies() {
    return sentencesLeft > 0;
  }

  /** The best quality that the next position sentence can have; null if its fix is invalid. */
  @Nullable Quality nextPosition() {
    sentencesLeft--;
    return quality;
  }
}
