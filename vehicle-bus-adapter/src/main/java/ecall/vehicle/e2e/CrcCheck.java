package ecall.vehicle.e2e;

import ecall.vehicle.can.Frame;

/** Compares and writes a profile's CRC, plain or with every bit inverted. */
final class CrcCheck implements E2eCheck {
  private final Profile profile;
  private final int inversion;

  CrcCheck(Profile profile) {
    this(profile, 0);
  }

  private CrcCheck(Profile profile, int inversion) {
    this.profile = profile;
    this.inversion = inversion;
  }

  CrcCheck opposite() {
    return new CrcCheck(profile, ~inversion);
  }

  @Override
  public boolean passes(Frame frame) {
    if (frame.length() < profile.bytesNeeded() || !profile.headerFits(frame)) {
      return false;
    }
    int crc = profile.crc(frame) ^ inversion;
    for (int i = 0; i < profile.crcBytes(); i++) {
      if (frame.octet(profile.crcOffset() + i) != ((crc >> (8 * i)) & 0xFF)) {
        return false;
      }
    }
    return true;
  }

  @Override
  public void protect(byte[] data, int counter) {
    profile.writeHeader(data, counter);
    int crc = profile.crc(Frame.of(0, false, data)) ^ inversion;
    for (int i = 0; i < profile.crcBytes(); i++) {
      data[profile.crcOffset() + i] = (byte) (crc >> (8 * i));
    }
  }

  @Override
  public int bytesNeeded() {
    return profile.bytesNeeded();
  }
}
