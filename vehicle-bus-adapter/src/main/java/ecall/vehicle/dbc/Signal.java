package ecall.vehicle.dbc;

import ecall.vehicle.can.Frame;
import java.util.Collections;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One value in a message. Ask {@link #presentIn} before reading it from a frame. */
public final class Signal {
  /** How the bits are read. */
  public enum Type {
    UNSIGNED,
    SIGNED,
    /** IEEE 754, of 32 or 64 bits. */
    FLOAT
  }

  private final String name;
  final String shortName;
  final boolean sharesName;
  private final String comment;
  private final int startBit;
  private final int length;
  private final boolean bigEndian;
  private final Type type;
  private final double factor;
  private final double offset;
  private final String unit;
  private final Map<Long, String> valueNames;
  private final @Nullable Signal multiplexer;
  private final long[] ranges;
  private final int lowByte;
  private final int highByte;
  private final int shift;

  Signal(SignalDraft draft, @Nullable Signal multiplexer) {
    name = draft.name;
    sharesName = draft.sharesName;
    shortName = sharesName ? draft.nameWithMultiplexerValue() : draft.shortName;
    comment = draft.comment;
    startBit = draft.startBit;
    length = draft.length;
    bigEndian = draft.bigEndian;
    type = draft.type;
    factor = draft.factor;
    offset = draft.offset;
    unit = draft.unit;
    valueNames = Collections.unmodifiableMap(draft.valueNames);
    this.multiplexer = multiplexer;
    ranges = new long[draft.ranges.size()];
    for (int i = 0; i < ranges.length; i++) {
      ranges[i] = draft.ranges.get(i);
    }
    // A big-endian signal's start bit is its highest, and the next byte holds the lower bits.
    int last = (bigEndian ? draft.startBit ^ 7 : draft.startBit) + length - 1;
    lowByte = (bigEndian ? last : draft.startBit) / 8;
    highByte = (bigEndian ? draft.startBit : last) / 8;
    shift = (bigEndian ? last ^ 7 : draft.startBit) % 8;
  }

  /** The name; the long one, where an attribute gives it. */
  public String name() {
    return name;
  }

  /** The file's comment on it; may be empty. */
  public String comment() {
    return comment;
  }

  /** The start bit as the file gives it: the lowest bit, or of a big-endian signal the highest. */
  public int startBit() {
    return startBit;
  }

  /** The length in bits, from 1 to 64. */
  public int length() {
    return length;
  }

  /** Whether the first byte on the wire holds the highest bits. */
  public boolean bigEndian() {
    return bigEndian;
  }

  /** How the bits are read. */
  public Type type() {
    return type;
  }

  /** What a raw value is multiplied by. */
  public double factor() {
    return factor;
  }

  /** What is added after the factor. */
  public double offset() {
    return offset;
  }

  /** The physical value's unit; may be empty. */
  public String unit() {
    return unit;
  }

  /** The file's names for raw values. */
  public Map<Long, String> valueNames() {
    return valueNames;
  }

  /** How many bytes a frame needs to hold this signal. */
  public int bytesNeeded() {
    return Math.max(lowByte, highByte) + 1;
  }

  int depth() {
    return multiplexer == null ? 0 : multiplexer.depth() + 1;
  }

  /** Whether the frame is long enough, and its multiplexers select this signal. */
  public boolean presentIn(Frame frame) {
    return frame.length() >= bytesNeeded() && selectedIn(frame);
  }

  /** Whether the frame ends before this signal, or before a multiplexer that might select it. */
  public boolean cutShortIn(Frame frame) {
    return (multiplexer != null && multiplexer.cutShortIn(frame))
        || (frame.length() < bytesNeeded() && selectedIn(frame));
  }

  private boolean selectedIn(Frame frame) {
    if (multiplexer == null) {
      return true;
    }
    if (multiplexer.presentIn(frame)) {
      long value = multiplexer.raw(frame);
      for (int i = 0; i < ranges.length; i += 2) {
        if (value >= ranges[i] && value <= ranges[i + 1]) {
          return true;
        }
      }
    }
    return false;
  }

  /**
   * The raw value. A float gives its bits, and an unsigned value of 64 bits may look negative.
   *
   * @throws IndexOutOfBoundsException if the frame is too short
   */
  public long raw(Frame frame) {
    long bits = (long) frame.octet(lowByte) >>> shift;
    for (int at = lowByte, filled = 8 - shift; at != highByte; filled += 8) {
      at += bigEndian ? -1 : 1;
      bits |= (long) frame.octet(at) << filled;
    }
    int unused = Long.SIZE - length;
    return type == Type.SIGNED ? (bits << unused) >> unused : (bits << unused) >>> unused;
  }

  /**
   * Puts a raw value into a frame's data, for a simulator or a test. A multiplexer that does not
   * select this signal yet is set to a value that does.
   *
   * @throws IndexOutOfBoundsException if the data is too short
   */
  public void write(long raw, byte[] data) {
    if (multiplexer != null && !selectedIn(Frame.of(0, false, data))) {
      multiplexer.write(ranges[0], data);
    }
    for (int bit = 0; bit < length; bit++) {
      int at = lowByte + (bigEndian ? -1 : 1) * ((shift + bit) / 8);
      int mask = 1 << ((shift + bit) % 8);
      data[at] = (byte) (((raw >>> bit) & 1) == 0 ? data[at] & ~mask : data[at] | mask);
    }
  }

  /** The number that a raw value stands for, before the factor and the offset. */
  public double number(long raw) {
    if (type == Type.FLOAT) {
      return length == Float.SIZE ? Float.intBitsToFloat((int) raw) : Double.longBitsToDouble(raw);
    }
    return type == Type.UNSIGNED && raw < 0 ? raw + 0x1p64 : (double) raw;
  }

  /** The physical value of a raw one. */
  public double physical(long raw) {
    return number(raw) * factor + offset;
  }

  /** The lowest raw value of a signal that is not a float. */
  public long minRaw() {
    return type == Type.SIGNED ? Long.MIN_VALUE >> (Long.SIZE - length) : 0;
  }

  /** The highest raw value of a signal that is not a float, in the form that {@link #raw} has. */
  public long maxRaw() {
    return type == Type.SIGNED ? ~minRaw() : -1L >>> (Long.SIZE - length);
  }
}
