package ecall.msd;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Reads unaligned PER (ITU-T X.691), a 64-bit word at a time. Every read names its field, for the
 * exception and for the listener.
 */
final class BitReader {
  /** What {@link #enumerated} gives for a value from a later version. */
  static final int LATER_VALUE = -1;

  private final ByteBuffer octets;
  private final int lastWord;
  private final @Nullable Consumer<WireField> listener;
  private int position;
  private int end;
  // The bits from the position on, at the top of the word, and how many of them may be taken.
  private long word;
  private int loaded;

  /** Reads the first {@code size} octets. */
  BitReader(byte[] input, int size, @Nullable Consumer<WireField> listener) {
    byte[] padded = input.length < Long.BYTES ? Arrays.copyOf(input, Long.BYTES) : input;
    this.octets = ByteBuffer.wrap(padded);
    this.lastWord = padded.length - Long.BYTES;
    this.end = 8 * size;
    this.listener = listener;
  }

  int position() {
    return position;
  }

  /** Lets no read pass this bit. */
  void endAt(int bit) {
    end = Math.min(end, bit);
    loaded = 0;
  }

  void require(String field, int width) {
    if (width > end - position) {
      throw cutShort(field, position, width, end);
    }
  }

  private static MsdFormatException cutShort(String field, int position, int width, int end) {
    return new MsdFormatException(
        field, position, "cut short, with " + (end - position) + " of its " + width + " bits");
  }

  /** The next 1 to 57 bits. The listener is not told of them. */
  long take(String field, int width) {
    if (width > loaded) {
      load(field, width);
    }
    long value = word >>> (Long.SIZE - width);
    word <<= width;
    loaded -= width;
    position += width;
    return value;
  }

  private void load(String field, int width) {
    require(field, width);
    int at = Math.min(position >>> 3, lastWord);
    word = octets.getLong(at) << (position - 8 * at);
    loaded = Math.min(8 * at + Long.SIZE, end) - position;
  }

  /** X.691 11.5: a constrained number is sent as its distance from the lower bound. */
  long number(String field, int width, long min) {
    long value = take(field, width) + min;
    if (listener != null) {
      report(field, position - width, value);
    }
    return value;
  }

  int unsigned(String field, int width) {
    return (int) number(field, width, 0);
  }

  /** A number whose range does not fill its bits. */
  int bounded(String field, int width, int min, int max) {
    int value = (int) number(field, width, min);
    if (value > max) {
      throw new MsdFormatException(
          field, position - width, value + " is outside " + min + " to " + max);
    }
    return value;
  }

  boolean flag(String field) {
    boolean value = take(field, 1) != 0;
    if (listener != null) {
      report(field, position - 1, value);
    }
    return value;
  }

  /** X.691 14: the index of an extensible enumeration, or {@link #LATER_VALUE}. */
  int enumerated(String field, int width, int count) {
    int start = position;
    if (take(field, 1) != 0) {
      skipLaterValue(field);
      report(field, start, "from a later version");
      return LATER_VALUE;
    }
    int index = (int) take(field, width);
    if (listener != null) {
      report(field, start, index);
    }
    if (index >= count) {
      throw new MsdFormatException(field, start, index + " is outside 0 to " + (count - 1));
    }
    return index;
  }

  private void skipLaterValue(String field) {
    skip(field, take(field, 1) == 0 ? 6 : 8 * length(field));
  }

  /** X.691 11.9. The form for 16,384 octets or more is refused. The listener is not told. */
  int length(String field) {
    int first = (int) take(field, 8);
    if (first >= 0xC0) {
      throw new MsdFormatException(field, position - 8, "the length is far over 140 octets");
    }
    return first < 0x80 ? first : ((first & 0x3F) << 8) | (int) take(field, 8);
  }

  byte[] octetString(String field) {
    int start = position;
    int count = length(field);
    if (listener != null) {
      report(field + " length", start, count);
    }
    require(field, 8 * count);
    byte[] value = new byte[count];
    ByteBuffer target = ByteBuffer.wrap(value);
    int at = 0;
    for (; at + Long.BYTES <= count; at += 7) {
      target.putLong(at, take(field, 56) << 8);
    }
    for (; at < count; at++) {
      value[at] = (byte) take(field, 8);
    }
    if (listener != null) {
      report(field, position - 8 * count, HexFormat.of().withUpperCase().formatHex(value));
    }
    return value;
  }

  /** X.691 19.7: a count, a presence bit for each addition, and each present one with a length. */
  void skipAdditions(String field) {
    int start = position;
    int count = take(field, 1) == 0 ? (int) take(field, 6) + 1 : length(field);
    int present = 0;
    for (int i = 0; i < count; i++) {
      present += (int) take(field, 1);
    }
    for (int i = 0; i < present; i++) {
      skip(field, 8 * length(field));
    }
    report(field, start, present + " skipped");
  }

  /** Passes the bits that fill the last octet. */
  void align() {
    int start = position;
    skip("padding", -position & 7);
    report("padding", start, "");
  }

  private void skip(String field, int width) {
    require(field, width);
    position += width;
    loaded = 0;
  }

  /** Tells the listener of the bits from {@code start} to here. */
  void report(String field, int start, Object value) {
    if (listener != null && position > start) {
      listener.accept(new WireField(field, start, bits(start), value.toString()));
    }
  }

  private String bits(int start) {
    StringBuilder text = new StringBuilder();
    for (int bit = start; bit < position; bit++) {
      text.append((octets.get(bit >>> 3) >> (7 - (bit & 7))) & 1);
    }
    return text.toString();
  }
}
