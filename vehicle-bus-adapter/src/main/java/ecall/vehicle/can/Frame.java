package ecall.vehicle.can;

import java.util.HexFormat;
import java.util.Objects;

/**
 * A CAN data frame, classic or FD. A source fills the same frame again and again, so that a busy
 * bus allocates nothing: do not keep one that was handed to you.
 */
public final class Frame {
  /** The most data that a frame holds, in bytes. */
  public static final int MAX_LENGTH = 64;

  /** The highest 11-bit id. */
  public static final int MAX_STANDARD_ID = 0x7FF;

  /** The highest 29-bit id. */
  public static final int MAX_EXTENDED_ID = 0x1FFFFFFF;

  private static final int[] FD_LENGTHS = {12, 16, 20, 24, 32, 48, 64};

  final byte[] data = new byte[MAX_LENGTH];
  private int id;
  private boolean extended;
  private int length;

  /** An empty frame with id 0. */
  public Frame() {}

  /** A new frame. See {@link #set}. */
  public static Frame of(int id, boolean extended, byte... data) {
    Frame frame = new Frame();
    frame.set(id, extended, data, data.length);
    return frame;
  }

  /**
   * Replaces the content with a copy of the first {@code length} bytes.
   *
   * @throws IllegalArgumentException if CAN has no such id or length
   */
  public void set(int id, boolean extended, byte[] bytes, int length) {
    if (!setHeader(id, extended, length)) {
      throw new IllegalArgumentException("no CAN frame has id " + id + " and length " + length);
    }
    System.arraycopy(bytes, 0, data, 0, length);
  }

  boolean setHeader(long id, boolean extended, int length) {
    if (!isId(id, extended) || length < 0 || length > MAX_LENGTH) {
      return false;
    }
    this.id = (int) id;
    this.extended = extended;
    this.length = length;
    return true;
  }

  static boolean isId(long id, boolean extended) {
    return id >= 0 && id <= (extended ? MAX_EXTENDED_ID : MAX_STANDARD_ID);
  }

  /** ISO 11898-1: length codes above 8 mean 8 bytes in a classic frame, and more in an FD frame. */
  static int lengthOfCode(int code, boolean fd) {
    return code > 8 && fd ? FD_LENGTHS[code - 9] : Math.min(code, 8);
  }

  /** The id, without flags. */
  public int id() {
    return id;
  }

  /** Whether the id has 29 bits. */
  public boolean extended() {
    return extended;
  }

  /** How many bytes of data there are. */
  public int length() {
    return length;
  }

  /** A byte of the data, from 0 to 255. */
  public int octet(int index) {
    return data[Objects.checkIndex(index, length)] & 0xFF;
  }

  /** The id as candump writes it: three hex digits, or eight. */
  public String hexId() {
    return HexFormat.of().withUpperCase().toHexDigits(id).substring(extended ? 0 : 5);
  }

  /** The frame as {@code 040#0102}. */
  @Override
  public String toString() {
    return hexId() + "#" + HexFormat.of().withUpperCase().formatHex(data, 0, length);
  }
}
