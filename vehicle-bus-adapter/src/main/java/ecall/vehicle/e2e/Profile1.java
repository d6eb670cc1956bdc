package ecall.vehicle.e2e;

import ecall.vehicle.can.Frame;

/** Profiles 1 and 11: a CRC-8 over the data id, then the data. */
final class Profile1 implements Profile {
  private static final Crc CRC = new Crc(8, 0x1D);

  private final int dataId;
  private final DataIdMode mode;
  private final int crcOffset;
  private final int counterBit;
  private final int nibbleBit;

  Profile1(int dataId, DataIdMode mode, int crcOffset, int counterBit, int nibbleBit) {
    this.dataId = Bounds.dataId(dataId, mode == DataIdMode.NIBBLE ? 0xFFF : 0xFFFF);
    this.mode = mode;
    this.crcOffset = Bounds.offset(crcOffset);
    this.counterBit = Bounds.nibble(counterBit);
    this.nibbleBit = mode == DataIdMode.NIBBLE ? Bounds.nibble(nibbleBit) : counterBit;
  }

  @Override
  public int crcOffset() {
    return crcOffset;
  }

  @Override
  public int crcBytes() {
    return 1;
  }

  @Override
  public boolean headerFits(Frame frame) {
    return mode != DataIdMode.NIBBLE || nibble(frame, nibbleBit) == dataId >> 8;
  }

  @Override
  public void writeHeader(byte[] data, int counter) {
    setNibble(data, counterBit, Math.floorMod(counter, 15));
    if (mode == DataIdMode.NIBBLE) {
      setNibble(data, nibbleBit, dataId >> 8);
    }
  }

  @Override
  public int crc(Frame frame) {
    boolean odd = mode == DataIdMode.ALTERNATING && nibble(frame, counterBit) % 2 == 1;
    int crc = CRC.add(0, odd ? dataId >> 8 : dataId);
    if (mode == DataIdMode.BOTH || mode == DataIdMode.NIBBLE) {
      crc = CRC.add(crc, mode == DataIdMode.BOTH ? dataId >> 8 : 0);
    }
    return CRC.addData(crc, frame, crcOffset);
  }

  @Override
  public int bytesNeeded() {
    return Math.max(crcOffset, Math.max(counterBit, nibbleBit) / 8) + 1;
  }

  private static int nibble(Frame frame, int bit) {
    return (frame.octet(bit / 8) >> (bit % 8)) & 0xF;
  }

  private static void setNibble(byte[] data, int bit, int value) {
    data[bit / 8] = (byte) ((data[bit / 8] & ~(0xF << (bit % 8))) | (value << (bit % 8)));
  }
}
