package ecall.vehicle.can;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;

/**
 * The outer layer of a Vector BLF file: a header, and then containers, mostly packed with zlib.
 * Their contents, end to end, are the objects that {@link BlfEntries} reads.
 */
final class BlfContainers {
  /** Each object starts with "LOBJ", its header's size and version, its size, and its type. */
  static final int OBJECT_START_BYTES = 16;

  static final int OBJECT_SIGNATURE = 0x4A424F4C;
  static final int SIZE_AT = 8;
  static final int TYPE_AT = 12;

  /** An object may be followed by up to so many bytes of padding. */
  static final int MAX_PADDING = 7;

  /** Loggers fill a container with 128 KiB. */
  private static final int MAX_CONTAINER_MIB = 8;

  private static final int MAX_CONTAINER_BYTES = MAX_CONTAINER_MIB << 20;
  private static final int CONTAINER_TYPE = 10;
  private static final int CONTAINER_HEADER_BYTES = 32;
  private static final int STORED = 0;
  private static final int ZLIB = 2;

  /** The contents that have been unpacked are valid from {@link #position} to {@link #limit}. */
  byte[] bytes = new byte[1 << 18];

  int position;
  int limit;

  private final InputStream in;
  private final String name;
  private byte[] outer = new byte[1 << 16];
  private long offset;
  private long outerOffset;
  private boolean cut;

  BlfContainers(InputStream in, String name) throws IOException {
    this.in = new BufferedInputStream(in);
    this.name = name;
    // "LOGG", and the size of the file's header.
    int size = read(0, 8) == 8 ? int32(outer, 4) : 0;
    if (size < 8 || size > outer.length || read(8, size - 8) < size - 8) {
      throw damaged();
    }
  }

  /** Whether the file has ended in the middle of a container. */
  boolean cut() {
    return cut;
  }

  /** Unpacks until so many bytes are at the position; false if the file ends first. */
  boolean require(int count) throws IOException {
    while (limit - position < count) {
      System.arraycopy(bytes, position, bytes, 0, limit - position);
      limit -= position;
      position = 0;
      if (cut || !findOuterObject()) {
        return false;
      }
      readOuterObject();
    }
    return true;
  }

  private boolean findOuterObject() throws IOException {
    int length = read(0, OBJECT_START_BYTES);
    for (int padding = 0; length == OBJECT_START_BYTES; padding++) {
      outerOffset = offset - OBJECT_START_BYTES;
      if (int32(outer, 0) == OBJECT_SIGNATURE) {
        return true;
      }
      if (padding == MAX_PADDING) {
        skipZerosToTheEnd();
        return false;
      }
      System.arraycopy(outer, 1, outer, 0, --length);
      length += read(length, 1);
    }
    cut = length > MAX_PADDING;
    return false;
  }

  /** A logger that loses its power can leave the rest of its file filled with zeros. */
  private void skipZerosToTheEnd() throws IOException {
    for (int length = OBJECT_START_BYTES; length > 0; length = read(0, outer.length)) {
      for (int at = 0; at < length; at++) {
        if (outer[at] != 0) {
          throw damaged();
        }
      }
    }
    cut = true;
  }

  private void readOuterObject() throws IOException {
    long size = Integer.toUnsignedLong(int32(outer, SIZE_AT));
    boolean container = int32(outer, TYPE_AT) == CONTAINER_TYPE;
    if (size < (container ? CONTAINER_HEADER_BYTES : OBJECT_START_BYTES)) {
      throw damaged();
    }
    checkSize(size - CONTAINER_HEADER_BYTES);
    outer = outer.length < size ? Arrays.copyOf(outer, (int) size) : outer;
    int length = OBJECT_START_BYTES + read(OBJECT_START_BYTES, (int) size - OBJECT_START_BYTES);
    cut = length < size;
    if (!container) {
      append(0, length); // Old files have no containers.
    } else if (length >= CONTAINER_HEADER_BYTES) {
      int method = int16(outer, OBJECT_START_BYTES);
      switch (method) {
        case STORED -> append(CONTAINER_HEADER_BYTES, length);
        case ZLIB -> inflate(length);
        default -> throw new IOException(name + " is packed by the unknown BLF method " + method);
      }
    }
  }

  private void append(int from, int to) {
    makeRoom(to - from);
    System.arraycopy(outer, from, bytes, limit, to - from);
    limit += to - from;
  }

  // The header states the unpacked size, but nothing makes it true.
  private void inflate(int length) throws IOException {
    Inflater inflater = new Inflater();
    try {
      inflater.setInput(outer, CONTAINER_HEADER_BYTES, length - CONTAINER_HEADER_BYTES);
      int count;
      do {
        makeRoom(1);
        count = inflater.inflate(bytes, limit, bytes.length - limit);
        limit += count;
        checkSize(inflater.getBytesWritten());
      } while (count > 0 && !inflater.finished());
      if (!inflater.finished() && !cut) {
        throw damaged();
      }
    } catch (DataFormatException e) {
      throw damaged();
    } finally {
      inflater.end();
    }
  }

  private void makeRoom(int count) {
    if (bytes.length - limit < count) {
      int doubled = Math.min(2 * bytes.length, MAX_CONTAINER_BYTES + (1 << 16));
      bytes = Arrays.copyOf(bytes, Math.max(limit + count, doubled));
    }
  }

  private void checkSize(long contentBytes) throws IOException {
    if (contentBytes > MAX_CONTAINER_BYTES) {
      throw new IOException(
          name
              + " has a BLF container at byte "
              + outerOffset
              + " that holds more than the limit of "
              + MAX_CONTAINER_MIB
              + " MiB");
    }
  }

  private int read(int at, int length) throws IOException {
    int count = in.readNBytes(outer, at, length);
    offset += count;
    return count;
  }

  /** The error for damage in or before the container that was read last. */
  IOException damaged() {
    return new IOException(name + " is a BLF file that is damaged near byte " + outerOffset);
  }

  static int int16(byte[] bytes, int at) {
    return (bytes[at] & 0xFF) | (bytes[at + 1] & 0xFF) << 8;
  }

  static int int32(byte[] bytes, int at) {
    return int16(bytes, at) | int16(bytes, at + 2) << 16;
  }
}
