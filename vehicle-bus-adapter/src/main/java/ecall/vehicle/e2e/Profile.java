package ecall.vehicle.e2e;

import ecall.vehicle.can.Frame;

/** What the profiles differ in: the CRC, its place, and the rest of the header. */
interface Profile {
  /** The first byte of the CRC, which goes low byte first. */
  int crcOffset();

  int crcBytes();

  /** The CRC that the frame should have. */
  int crc(Frame frame);

  /** Whether the header is right, apart from its CRC and its counter. */
  default boolean headerFits(Frame frame) {
    return true;
  }

  /** Writes all of the header but its CRC. */
  void writeHeader(byte[] data, int counter);

  int bytesNeeded();
}
