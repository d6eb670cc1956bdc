package ecall.vehicle.e2e;

import ecall.vehicle.can.Frame;

/** Profile 5: a CRC-16 over the data, then the data id. Both go low byte first. */
final class Profile5 implements E2eCheck {
  private static final Crc CRC = new Crc(16, 0x1021);

  private final int dataId;
  private final int crcOffset;

  Profile5(int dataId, int crcOffset) {
    this.dataId = Bounds.dataId(dataId, 0xFFFF);
    this.crcOffset = Bounds.offset(crcOffset);
  }

  @Override
  public boolean passes(Frame frame) {
    return frame.length() >= bytesNeeded()
        && crc(frame) == (frame.octet(crcOffset) | (frame.octet(crcOffset + 1) << 8));
  }

  @Override
  public void protect(byte[] data, int counter) {
    data[crcOffset + 2] = (byte) counter;
    int crc = crc(Frame.of(0, false, data));
    data[crcOffset] = (byte) crc;
    data[crcOffset + 1] = (byte) (crc >> 8);
  }

  private int crc(Frame frame) {
    return CRC.add(CRC.add(CRC.addData(0xFFFF, frame, crcOffset), dataId), dataId >> 8);
  }

  @Override
  public int bytesNeeded() {
    return crcOffset + 3;
  }
}
