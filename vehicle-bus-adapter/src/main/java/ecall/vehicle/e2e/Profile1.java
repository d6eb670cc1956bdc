package ecall.vehicle.e2e;

import ecall.vehicle.can.Frame;

/** Profiles 1 and 11: a CRC-8 over the data id, then the data. */
final class Profile1 implements E2eCheck {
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
  public boolean passes(Frame frame) {
    if (frame.length() < bytesNeeded()) {
      return false;
    }
    boolean odd = mode == DataIdMode.ALTERNATING && nibble(frame, counterBit) % 2 == 1;
    int crc = CRC.add(0, odd ? dataId >> 8 : dataId);
    if (mode == DataIdMode.BOTH) {
      crc = CRC.add(crc, dataId >> 8);
    } else if (mode == DataIdMode.NIBBLE) {
      if (nibble(frame, nibbleBit) != dataId >> 8) {
        return false;
      }
      crc = CRC.add(crc, 0);
    }
    return CRC.addData(crc, frame, crcOffset) == frame.octet(crcOffset);
  }

  @Override
  public int bytesNeeded() {
    return Math.max(crcOffset, Math.max(counterBit, nibbleBit) / 8) + 1;
  }

  private static int nibble(Frame frame, int bit) {
    return (frame.octet(bit / 8) >> (bit % 8)) & 0xF;
  }
}
