package ecall.msd;

/** The bits are not an MSD. This is the only exception that decoding throws, whatever the input. */
public final class MsdFormatException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  /** The field that could not be read. */
  private final String field;

  /** Where the fault is. */
  private final int bitOffset;

  MsdFormatException(String field, int bitOffset, String reason) {
    super(field + " at bit " + bitOffset + ": " + reason);
    this.field = field;
    this.bitOffset = bitOffset;
  }

  /** {@return the field that could not be read, such as {@code vin} or {@code recentN1.lat}} */
  public String field() {
    return field;
  }

  /** {@return where the fault is, counted from 0 at the first bit of what was being decoded} */
  public int bitOffset() {
    return bitOffset;
  }
}
