package ecall.vehicle.e2e;

import ecall.vehicle.can.Frame;

/** Profile 5: a CRC-16 over the data, then the data id. Both go low byte first. */
final class Profile5 implements Profile {
  private static final Crc CRC = new Crc(16, 0x1021);

  private final int dataId;
  private final int crcOffset;

  Profile5(int dataId, int crcOffset) {
    this.dataId = Bounds.dataId(dataId, 0xFFFF);
    this.crcOffset = Bounds.offset(crcOffset);
  }

  @Override
  public int crcOffset() {
    return crcOffset;
  }

  @Override
  public int crcBytes() {
    return 2;
  }

  @Override
  public void writeHeader(byte[] data, int counter) {
    data[crcOffset + 2] = (byte) counter;
  }

  @Override
  public int crc(Frame frame) {
    return CRC.add(CRC.add(CRC.addData(0xFFFF, frame, crcOffset), dataId), dataId >> 8);
  }

  @Override
  public int bytesNeeded() {
    return crcOffset + 3;
  }
}
