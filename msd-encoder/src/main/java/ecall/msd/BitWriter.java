package ecall.msd;

import java.nio.ByteBuffer;

/** Writes unaligned PER (ITU-T X.691), a 64-bit word at a time, into an array of the final size. */
final class BitWriter {
  // Not a VarHandle, which is no faster and takes a cold JVM milliseconds to link.
  private final ByteBuffer octets;
  private int written;
  private long word;
  private int free = Long.SIZE;

  BitWriter(int size) {
    octets = ByteBuffer.wrap(new byte[size]);
  }

  /** Appends 1 to 63 bits. The value must fit them. */
  void put(int width, long value) {
    free -= width;
    if (free < 0) {
      octets.putLong(written, word | (value >>> -free));
      written += Long.BYTES;
      free += Long.SIZE;
      word = 0;
    }
    word |= value << free;
  }

  void flag(boolean value) {
    put(1, value ? 1 : 0);
  }

  /** X.691 11.9: one octet below 128, else two. */
  void length(int count) {
    if (count < 128) {
      put(8, count);
    } else {
      put(16, 0x8000 | count);
    }
  }

  /** The size of an octet string with its length. */
  static int sizeWithLength(int count) {
    return count + (count < 128 ? 1 : 2);
  }

  void octetString(byte[] value) {
    length(value.length);
    ByteBuffer source = ByteBuffer.wrap(value);
    int at = 0;
    for (; at + Long.BYTES <= value.length; at += 7) {
      put(56, source.getLong(at) >>> 8);
    }
    for (; at < value.length; at++) {
      put(8, value[at] & 0xFF);
    }
  }

  byte[] finish() {
    byte[] result = octets.array();
    for (int at = written; at < result.length; at++) {
      result[at] = (byte) (word >>> 56);
      word <<= 8;
    }
    return result;
  }
}
