package ecall.vehicle.e2e;

import ecall.vehicle.can.Frame;
import java.util.List;

/** Profile 2: a CRC-8 over the data, then the data id that the counter picks. */
final class Profile2 implements Profile {
  private static final Crc CRC = new Crc(8, 0x2F);

  private final int[] dataIds = new int[16];

  Profile2(List<Integer> list) {
    if (list.size() != dataIds.length) {
      throw new IllegalArgumentException("profile 2 needs 16 data ids, not " + list.size());
    }
    for (int counter = 0; counter < dataIds.length; counter++) {
      dataIds[counter] = Bounds.dataId(list.get(counter), 0xFF);
    }
  }

  @Override
  public int crcOffset() {
    return 0;
  }

  @Override
  public int crcBytes() {
    return 1;
  }

  @Override
  public void writeHeader(byte[] data, int counter) {
    data[1] = (byte) ((data[1] & 0xF0) | (counter & 0xF));
  }

  @Override
  public int crc(Frame frame) {
    return CRC.add(CRC.addData(0xFF, frame, 0), dataIds[frame.octet(1) & 0xF]) ^ 0xFF;
  }

  @Override
  public int bytesNeeded() {
    return 2;
  }
}
