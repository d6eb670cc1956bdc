package ecall.msd;

import java.util.Arrays;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/**
 * The optional part of an MSD: octets, and a relative object identifier (OID) that says what they
 * are. Both pass through untouched. {@link EuroNcapIncident} and {@link EraGlonassData} read and
 * make the two common kinds.
 */
public final class AdditionalData {
  /** The most data that an encoder may send. */
  public static final int MAX_OCTETS = 94;

  private final byte[] oid;
  private final byte[] data;

  /** Keeps both arrays without copying them. */
  AdditionalData(byte[] oid, byte[] data) {
    this.oid = oid;
    this.data = data;
  }

  /**
   * Makes additional data of any kind.
   *
   * @param oid numbers with dots between them, such as {@code 8.1}
   * @param data up to {@value #MAX_OCTETS} octets, which are copied
   * @return the additional data
   * @throws IllegalArgumentException if the OID is malformed or the data too long
   */
  public static AdditionalData of(String oid, byte[] data) {
    checkSize(data);
    return new AdditionalData(RelativeOid.parse(oid), data.clone());
  }

  /** {@return the relative OID, such as {@code 8.1}} */
  public String oid() {
    return RelativeOid.format(oid);
  }

  /** {@return a copy of the data} */
  public byte[] data() {
    return data.clone();
  }

  boolean hasOid(byte[] encoded) {
    return Arrays.equals(oid, encoded);
  }

  BitReader reader() {
    return new BitReader(data, data.length, null);
  }

  void check() {
    checkSize(data);
  }

  private static void checkSize(byte[] data) {
    if (data.length > MAX_OCTETS) {
      throw new IllegalArgumentException(
          "additionalData: has " + data.length + " octets, and 94 is the most");
    }
  }

  int wireSize() {
    return BitWriter.sizeWithLength(oid.length) + BitWriter.sizeWithLength(data.length);
  }

  void write(BitWriter out) {
    out.octetString(oid);
    out.octetString(data);
  }

  static AdditionalData read(BitReader in) {
    int start = in.position();
    byte[] oid = in.octetString("additionalData.oid");
    if (!RelativeOid.isComplete(oid)) {
      throw new MsdFormatException(
          "additionalData.oid", start, "is empty, or ends inside a number");
    }
    return new AdditionalData(oid, in.octetString("additionalData.data"));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof AdditionalData that
        && Arrays.equals(oid, that.oid)
        && Arrays.equals(data, that.data);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(oid) + Arrays.hashCode(data);
  }

  @Override
  public String toString() {
    return oid() + ":" + HexFormat.of().withUpperCase().formatHex(data);
  }
}
