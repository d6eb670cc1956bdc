package ecall.vehicle.can;

import ecall.vehicle.can.BlfContainer.State;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/**
 * The outer layer of a Vector BLF file: a header, and then containers, mostly packed with zlib.
 * Their contents, end to end, are the objects that {@link BlfEntries} reads.
 */
final class BlfFile {
  /** Each object starts with "LOBJ", its header's size and version, its size, and its type. */
  static final int OBJECT_START_BYTES = 16;

  static final int OBJECT_SIGNATURE = 0x4A424F4C;
  static final int SIZE_AT = 8;
  static final int TYPE_AT = 12;

  /** An object may be followed by up to so many bytes of padding. */
  static final int MAX_PADDING = 7;

  private static final int CONTAINERS_AHEAD = 4;
  private static final int CONTAINER_TYPE = 10;
  private static final int CONTAINER_HEADER_BYTES = 32;
  private static final int MAX_FILE_HEADER_BYTES = 1 << 16;
  private static final int UNPACKED_SIZE_AT = 24;
  private static final int STORED = 0;
  private static final int ZLIB = 2;

  /** The contents that have been unpacked are valid from {@link #position} to {@link #limit}. */
  byte[] bytes = new byte[1 << 18];

  int position;
  int limit;

  private final InputStream in;
  private final String name;
  private final Queue<BlfContainer> ahead = new ArrayDeque<>();
  private final byte[] header = new byte[CONTAINER_HEADER_BYTES];
  private long offset;
  private long contentOffset;
  private boolean ended;
  private boolean cut;

  BlfFile(InputStream in, String name) throws IOException {
    this.in = new BufferedInputStream(in);
    this.name = name;
    // "LOGG", and the size of the file's header.
    int size = readHeader(0, 8) == 8 ? int32(header, 4) : 0;
    if (size < 8 || size > MAX_FILE_HEADER_BYTES || read(size - 8).length < size - 8) {
      throw damaged();
    }
  }

  /** Whether the file ends in the middle of a container. Ask once {@link #require} has failed. */
  boolean cut() {
    return cut;
  }

  /** Unpacks until so many bytes are at the position; false if the file ends first. */
  boolean require(int count) throws IOException {
    while (limit - position < count) {
      while (!ended && ahead.size() < CONTAINERS_AHEAD) {
        BlfContainer next = readContainer();
        ended =
            next == null || cut || next.state() == State.DAMAGED || next.state() == State.TOO_LARGE;
        if (next != null) {
          ahead.add(next);
          if (next.state() == State.PACKED) {
            next.fork();
          } else {
            next.invoke();
          }
        }
      }
      if (ahead.isEmpty()) {
        return false;
      }
      append(ahead.remove());
    }
    return true;
  }

  private void append(BlfContainer container) throws IOException {
    container.join();
    contentOffset = container.offset;
    State state = container.state();
    if (state == State.TOO_LARGE) {
      throw new IOException(
          name
              + " has a BLF container at byte "
              + contentOffset
              + " that holds more than the limit of "
              + BlfContainer.MAX_MIB
              + " MiB");
    }
    if (state == State.DAMAGED || (state == State.INCOMPLETE && !(cut && ahead.isEmpty()))) {
      throw damaged();
    }
    int left = limit - position;
    byte[] joined =
        bytes.length < left + container.length() ? new byte[left + container.length()] : bytes;
    System.arraycopy(bytes, position, joined, 0, left);
    System.arraycopy(container.bytes(), 0, joined, left, container.length());
    bytes = joined;
    position = 0;
    limit = left + container.length();
  }

  /** Null at the end of the file. */
  private @Nullable BlfContainer readContainer() throws IOException {
    int length = readHeader(0, OBJECT_START_BYTES);
    for (int padding = 0; length == OBJECT_START_BYTES; padding++) {
      long start = offset - OBJECT_START_BYTES;
      if (int32(header, 0) == OBJECT_SIGNATURE) {
        return readContainerAt(start);
      }
      if (padding == MAX_PADDING) {
        cut = isZeroToTheEnd();
        return cut ? null : refused(start, State.DAMAGED);
      }
      System.arraycopy(header, 1, header, 0, --length);
      length += readHeader(length, 1);
    }
    cut = length > MAX_PADDING;
    return null;
  }

  private @Nullable BlfContainer readContainerAt(long start) throws IOException {
    long size = Integer.toUnsignedLong(int32(header, SIZE_AT));
    boolean container = int32(header, TYPE_AT) == CONTAINER_TYPE;
    int headerBytes = container ? CONTAINER_HEADER_BYTES : OBJECT_START_BYTES;
    if (size < headerBytes || size - headerBytes > BlfContainer.MAX_BYTES) {
      return refused(start, size < headerBytes ? State.DAMAGED : State.TOO_LARGE);
    }
    readHeader(OBJECT_START_BYTES, headerBytes - OBJECT_START_BYTES);
    byte[] content = read((int) size - headerBytes);
    cut = offset - start < size;
    if (!container) {
      // Old files have their objects at this level.
      byte[] object = Arrays.copyOf(header, headerBytes + content.length);
      System.arraycopy(content, 0, object, headerBytes, content.length);
      return new BlfContainer(start, object, State.UNPACKED, 0);
    }
    if (cut && content.length == 0) {
      return null;
    }
    return switch (int16(header, OBJECT_START_BYTES)) {
      case STORED -> new BlfContainer(start, content, State.UNPACKED, 0);
      case ZLIB -> new BlfContainer(start, content, State.PACKED, int32(header, UNPACKED_SIZE_AT));
      default -> refused(start, State.DAMAGED);
    };
  }

  /** It waits its turn, so that the frames before it are still given. */
  private static BlfContainer refused(long start, State state) {
    return new BlfContainer(start, new byte[0], state, 0);
  }

  /** A logger that loses its power can leave the rest of its file filled with zeros. */
  private boolean isZeroToTheEnd() throws IOException {
    byte[] part = Arrays.copyOf(header, OBJECT_START_BYTES);
    while (part.length > 0 && Arrays.equals(part, new byte[part.length])) {
      part = read(1 << 16);
    }
    return part.length == 0;
  }

  private int readHeader(int at, int length) throws IOException {
    int count = in.readNBytes(header, at, length);
    offset += count;
    return count;
  }

  private byte[] read(int length) throws IOException {
    byte[] part = new byte[length];
    int count = in.readNBytes(part, 0, length);
    offset += count;
    return count == length ? part : Arrays.copyOf(part, count);
  }

  /** The error for damage in the container that was unpacked last. */
  IOException damaged() {
    return new IOException(name + " is a BLF file that is damaged near byte " + contentOffset);
  }

  static int int16(byte[] bytes, int at) {
    return (bytes[at] & 0xFF) | (bytes[at + 1] & 0xFF) << 8;
  }

  static int int32(byte[] bytes, int at) {
    return int16(bytes, at) | int16(bytes, at + 2) << 16;
  }
}
