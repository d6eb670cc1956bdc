package ecall.msd;

/** What an encoder may send, which is less than a decoder takes. */
final class SendingRules {
  private SendingRules() {}

  static void check(Msd msd) {
    if (msd.version != 2 && msd.version != 3) {
      throw new IllegalArgumentException("version: only 2 and 3 are encoded, not " + msd.version);
    }
    if (!msd.vehicleType.isIn(msd.version)) {
      throw new IllegalArgumentException(
          "vehicleType: version " + msd.version + " has no type " + msd.vehicleType.label());
    }
    if (msd.latitudeMas != Msd.UNKNOWN_MAS || msd.longitudeMas != Msd.UNKNOWN_MAS) {
      Position.check(msd.latitudeMas, msd.longitudeMas);
    } else if (msd.positionTrusted) {
      throw new IllegalArgumentException("positionTrusted: an unknown position cannot be trusted");
    }
    if (msd.direction != Msd.UNKNOWN_OCTET) {
      Range.check("direction", msd.direction, 0, Direction.STEPS_PER_TURN - 1);
    }
    if (msd.additionalData != null) {
      msd.additionalData.check();
      int size = MsdWriter.size(msd);
      if (size > Msd.MAX_OCTETS) {
        throw new IllegalArgumentException(
            "additionalData: makes the MSD " + size + " octets, and 140 is the most");
      }
    }
  }
}
