package ecall.simulator.car;

import java.util.List;

/**
 * The bus of {@code demo.dbc}. It shares no code with the unit's decoder or its E2E check, so that
 * a mistake in one cannot hide behind the same mistake in the other.
 */
public final class DemoWiring implements Wiring {
  private static final int RESTRAINTS_ID = 0x050;
  private static final int POWER_ID = 0x130;
  private static final int BELTS_ID = 0x2A0;
  private static final int ROOF_ID = 0x3C0;
  private static final int FIRST_DATA_ID = 0x50;
  private static final int SEVERE = 2;
  private static final int UNFASTENED = 1;
  private static final int FASTENED = 2;

  private int counter;

  @Override
  public List<Frame> frames(Cabin cabin) {
    int belts = 0;
    for (int seat = 0; seat < cabin.belts().size(); seat++) {
      belts |= (cabin.belts().get(seat) ? FASTENED : UNFASTENED) << (2 * seat);
    }
    return List.of(
        new Frame(POWER_ID, false, new byte[] {(byte) (cabin.ignition() ? 1 : 0)}),
        new Frame(BELTS_ID, false, new byte[] {(byte) belts}),
        new Frame(ROOF_ID, false, new byte[] {(byte) (cabin.sos() ? 1 : 0)}),
        restraints(cabin));
  }

  private Frame restraints(Cabin cabin) {
    counter = (counter + 1) % 16;
    byte[] data = new byte[8];
    data[1] = (byte) counter;
    Impact impact = cabin.impact();
    if (impact != null) {
      data[2] = SEVERE;
      data[3] =
          switch (impact) {
            case FRONT -> 0x01;
            case REAR -> 0x02;
            case LEFT -> 0x04;
            case RIGHT -> 0x08;
            case ROLLOVER -> 0x10;
          };
      data[4] = (byte) impact.forwardKmh();
      data[5] = (byte) impact.rightwardKmh();
    }
    data[0] = profile2(data, FIRST_DATA_ID + counter);
    return new Frame(RESTRAINTS_ID, false, data);
  }

  /** AUTOSAR E2E profile 2: CRC-8H2F over the data after the CRC, then the counter's data id. */
  private static byte profile2(byte[] data, int dataId) {
    int crc = 0xFF;
    for (int i = 1; i <= data.length; i++) {
      crc ^= i < data.length ? data[i] & 0xFF : dataId;
      for (int bit = 0; bit < 8; bit++) {
        crc = ((crc << 1) ^ (crc >= 0x80 ? 0x2F : 0)) & 0xFF;
      }
    }
    return (byte) ~crc;
  }

  @Override
  public List<String> seats() {
    return List.of("Driver", "Passenger", "Rear left", "Rear right");
  }

  @Override
  public boolean hasCrash() {
    return true;
  }

  @Override
  public boolean hasIgnition() {
    return true;
  }

  @Override
  public boolean hasSos() {
    return true;
  }
}
