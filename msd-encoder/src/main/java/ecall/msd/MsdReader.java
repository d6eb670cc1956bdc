package ecall.msd;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Decodes versions 1, 2 and 3. */
final class MsdReader {
  private MsdReader() {}

  static Msd read(byte[] octets, @Nullable Consumer<WireField> listener) {
    BitReader in = new BitReader(octets, Math.min(octets.length, Msd.MAX_OCTETS), listener);
    MsdBuilder msd = new MsdBuilder();
    msd.version = readVersion(in);
    int size = msd.version == 1 ? 0 : readSize(in);
    boolean extended = in.flag("message extended");
    boolean hasAdditionalData = in.flag("additionalData present");
    if (readCore(in, msd)) {
      in.skipAdditions("core additions");
    }
    if (hasAdditionalData) {
      msd.additionalData = AdditionalData.read(in);
    }
    if (extended) {
      in.skipAdditions("message additions");
    }
    in.align();
    checkEnd(octets, in.position() / 8, size);
    return new Msd(msd);
  }

  /** Reads up to the number of occupants, and nothing after it. */
  static Msd readWithoutAdditions(byte[] octets) {
    BitReader in = new BitReader(octets, Math.min(octets.length, Msd.MAX_OCTETS), null);
    MsdBuilder msd = new MsdBuilder();
    msd.version = readVersion(in);
    if (msd.version > 1) {
      int length = in.length("length");
      in.endAt(in.position() + 8 * length);
    }
    in.flag("message extended");
    in.flag("additionalData present");
    readCore(in, msd);
    return new Msd(msd);
  }

  private static int readVersion(BitReader in) {
    int version = in.unsigned("version", 8);
    if (version < 1 || version > 3) {
      throw new MsdFormatException("version", 0, version + " is not 1, 2 or 3");
    }
    return version;
  }

  /** The size of the whole MSD, from its length field. */
  private static int readSize(BitReader in) {
    int length = in.length("length");
    in.report("length", 8, length);
    int size = in.position() / 8 + length;
    if (size > Msd.MAX_OCTETS) {
      throw new MsdFormatException("length", 8, "makes " + size + " octets, and 140 is the most");
    }
    in.endAt(8 * size);
    return size;
  }

  /** Returns whether additions from a later version follow. */
  private static boolean readCore(BitReader in, MsdBuilder msd) {
    boolean version3 = msd.version == 3;
    boolean extended = in.flag("core extended");
    boolean hasN1 = version3 || in.flag("recentN1 present");
    boolean hasN2 = version3 || in.flag("recentN2 present");
    boolean hasOccupants = in.flag("occupants present");
    msd.messageId = in.unsigned("messageId", 8);
    msd.automatic = in.flag("automatic");
    msd.testCall = in.flag("testCall");
    msd.positionTrusted = in.flag("positionTrusted");
    int type = in.enumerated("vehicleType", version3 ? 5 : 4, VehicleType.count(msd.version));
    msd.vehicleType =
        type == BitReader.LATER_VALUE ? VehicleType.UNKNOWN : VehicleType.ofCode(type);
    msd.vin = Vin.read(in);
    msd.propulsion = readPropulsion(in, msd.version == 1 ? 6 : Propulsion.COUNT);
    msd.timestamp = in.number("timestamp", 32, 0);
    msd.latitudeMas = (int) in.number("latitudeMas", 32, Integer.MIN_VALUE);
    msd.longitudeMas = (int) in.number("longitudeMas", 32, Integer.MIN_VALUE);
    msd.direction = in.unsigned("direction", 8);
    if (hasN1) {
      msd.recentN1 = readOffset(in, "recentN1.lat", "recentN1.lon");
    }
    if (hasN2) {
      msd.recentN2 = readOffset(in, "recentN2.lat", "recentN2.lon");
    }
    if (hasOccupants) {
      msd.occupants = in.unsigned("occupants", 8);
    }
    return extended;
  }

  private static int readPropulsion(BitReader in, int count) {
    boolean extended = in.flag("propulsion extended");
    int present = (int) in.take("propulsion present", count) << (Propulsion.COUNT - count);
    in.report("propulsion present", in.position() - count, "");
    int start = in.position();
    int stores = 0;
    // A flag may be present and false.
    while (present != 0) {
      int flag = Integer.highestOneBit(present);
      stores |= flag * (int) in.take("propulsion", 1);
      present ^= flag;
    }
    in.report("propulsion", start, "");
    if (extended) {
      in.skipAdditions("propulsion additions");
    }
    return stores;
  }

  private static Offset readOffset(BitReader in, String north, String east) {
    return new Offset(
        (int) in.number(north, 10, Offset.MIN), (int) in.number(east, 10, Offset.MIN));
  }

  private static void checkEnd(byte[] octets, int used, int size) {
    if (size > octets.length) {
      throw new MsdFormatException(
          "length", 8, "cut short, with " + octets.length + " of its " + size + " octets");
    }
    for (int at = used; at < octets.length; at++) {
      if (octets[at] != 0) {
        int bit = (int) Math.min(8L * at, Integer.MAX_VALUE);
        throw new MsdFormatException("padding", bit, "only zero octets may follow the MSD");
      }
    }
  }
}
