package ecall.msd;

/** Encodes versions 2 and 3. It must be quick in a cold JVM, since it runs just before a dial. */
final class MsdWriter {
  // Extension and presence bits, id, three flags, type, VIN, storage, time, position, direction.
  private static final int VERSION_2_BITS = 6 + 8 + 3 + 5 + Vin.BITS + 8 + 32 + 64 + 8;
  // Two presence bits fewer, and one bit more for the type.
  private static final int VERSION_3_BITS = VERSION_2_BITS - 2 + 1;

  private MsdWriter() {}

  /** The encoded size in octets. */
  static int size(Msd msd) {
    return 1 + BitWriter.sizeWithLength(bodySize(msd));
  }

  private static int bodySize(Msd msd) {
    int bits = msd.version == 2 ? VERSION_2_BITS : VERSION_3_BITS;
    bits += Integer.bitCount(msd.propulsion);
    bits += msd.recentN1 == null ? 0 : 20;
    bits += msd.recentN2 == null ? 0 : 20;
    bits += msd.occupants == Msd.ABSENT ? 0 : 8;
    return (bits + 7) / 8 + (msd.additionalData == null ? 0 : msd.additionalData.wireSize());
  }

  /** Encodes an MSD that has passed its checks. */
  static byte[] write(Msd msd) {
    int bodySize = bodySize(msd);
    BitWriter out = new BitWriter(1 + BitWriter.sizeWithLength(bodySize));
    out.put(8, msd.version);
    out.length(bodySize);
    out.flag(false); // The message has no extension.
    out.flag(msd.additionalData != null);
    out.flag(false); // Nor has its core.
    if (msd.version == 2) {
      out.flag(msd.recentN1 != null);
      out.flag(msd.recentN2 != null);
    }
    out.flag(msd.occupants != Msd.ABSENT);
    out.put(8, msd.messageId);
    out.flag(msd.automatic);
    out.flag(msd.testCall);
    out.flag(msd.positionTrusted);
    out.put(msd.version == 2 ? 5 : 6, msd.vehicleType.code()); // With its extension bit.
    msd.vin.write(out);
    // No extension, seven presence bits, and a true for each: false is the default, and left out.
    int stores = Integer.bitCount(msd.propulsion);
    out.put(8 + stores, ((msd.propulsion + 1L) << stores) - 1);
    out.put(32, msd.timestamp);
    out.put(32, (long) msd.latitudeMas - Integer.MIN_VALUE);
    out.put(32, (long) msd.longitudeMas - Integer.MIN_VALUE);
    out.put(8, msd.direction);
    if (msd.recentN1 != null) {
      out.put(20, bits(msd.recentN1));
    }
    if (msd.recentN2 != null) {
      out.put(20, bits(msd.recentN2));
    }
    if (msd.occupants != Msd.ABSENT) {
      out.put(8, msd.occupants);
    }
    if (msd.additionalData != null) {
      msd.additionalData.write(out);
    }
    return out.finish();
  }

  private static int bits(Offset offset) {
    return ((offset.north() - Offset.MIN) << 10) | (offset.east() - Offset.MIN);
  }
}
