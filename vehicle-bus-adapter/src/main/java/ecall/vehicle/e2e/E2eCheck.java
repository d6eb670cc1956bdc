package ecall.vehicle.e2e;

import ecall.vehicle.can.Frame;
import java.util.List;

/**
 * The CRC check of an AUTOSAR E2E profile, over the whole of a frame. The order of the counter is
 * not checked, because a crash loses frames.
 */
public sealed interface E2eCheck permits CrcCheck {
  /** Whether the frame is intact, and was made with this data id. */
  boolean passes(Frame frame);

  /**
   * Writes the counter and the CRC into a frame's data, for a simulator or a test.
   *
   * @param counter how many frames came before; it wraps as the profile's counter does
   * @throws IndexOutOfBoundsException if the data is too short
   */
  void protect(byte[] data, int counter);

  /** How many bytes a frame needs to hold the CRC and the counter. */
  int bytesNeeded();

  /** The same check for a sender that inverts every bit of the CRC. Twice gives the first again. */
  default E2eCheck inverted() {
    return ((CrcCheck) this).opposite();
  }

  /**
   * Profile 1, and profile 11, whose frames are the same.
   *
   * @param dataId 0 to 0xFFFF
   * @param crcOffset the byte that holds the CRC; usually 0
   * @param counterBit the lowest bit of the counter, a multiple of 4; usually 8
   * @param nibbleBit likewise for the data id's nibble; usually 12
   */
  static E2eCheck profile1(
      int dataId, DataIdMode mode, int crcOffset, int counterBit, int nibbleBit) {
    return new CrcCheck(new Profile1(dataId, mode, crcOffset, counterBit, nibbleBit));
  }

  /**
   * Profile 2.
   *
   * @param dataIds sixteen bytes, one for each value of the counter
   */
  static E2eCheck profile2(List<Integer> dataIds) {
    return new CrcCheck(new Profile2(dataIds));
  }

  /**
   * Profile 5.
   *
   * @param dataId 0 to 0xFFFF
   * @param crcOffset the first byte of the header; usually 0
   */
  static E2eCheck profile5(int dataId, int crcOffset) {
    return new CrcCheck(new Profile5(dataId, crcOffset));
  }
}
