package ecall.vehicle.can;

import static ecall.vehicle.can.BlfFile.MAX_PADDING;
import static ecall.vehicle.can.BlfFile.OBJECT_SIGNATURE;
import static ecall.vehicle.can.BlfFile.OBJECT_START_BYTES;
import static ecall.vehicle.can.BlfFile.SIZE_AT;
import static ecall.vehicle.can.BlfFile.TYPE_AT;
import static ecall.vehicle.can.BlfFile.int16;
import static ecall.vehicle.can.BlfFile.int32;

import ecall.vehicle.can.Entry.Kind;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the CAN objects of a Vector BLF file, and skips all others. Numbers are little-endian. */
final class BlfEntries implements EntryReader {
  // The types of objects, by Vector's names.
  private static final int CAN_MESSAGE = 1;
  private static final int CAN_ERROR = 2;
  private static final int CAN_ERROR_EXT = 73;
  private static final int CAN_MESSAGE2 = 86;
  private static final int CAN_FD_MESSAGE = 100;
  private static final int CAN_FD_MESSAGE_64 = 101;
  private static final int CAN_FD_ERROR_64 = 104;

  private static final int MIN_HEADER_BYTES = 32;
  private static final int MAX_FRAME_OBJECT_BYTES = 1024;
  private static final int TIME_IN_TEN_MICROS = 1;
  private static final int TRANSMIT_REQUEST = 2;

  private final BlfFile source;
  private final Entry entry;
  private final byte[] channelDigits = new byte[5];
  private int channel = -1;
  private long number;
  private boolean ended;

  BlfEntries(InputStream in, String name, Entry entry) throws IOException {
    this.source = new BlfFile(in, name);
    this.entry = entry;
  }

  @Override
  public @Nullable Kind next() throws IOException {
    if (ended) {
      return null;
    }
    if (!findObject()) {
      ended = source.cut() || source.limit - source.position > MAX_PADDING;
      number += ended ? 1 : 0;
      return ended ? Kind.GARBLED : null;
    }
    number++;
    int size = int32(source.bytes, source.position + SIZE_AT);
    int type = int32(source.bytes, source.position + TYPE_AT);
    if (size < OBJECT_START_BYTES) {
      throw source.damaged();
    }
    Kind kind =
        switch (type) {
          case CAN_MESSAGE, CAN_MESSAGE2, CAN_FD_MESSAGE, CAN_FD_MESSAGE_64 ->
              size <= MAX_FRAME_OBJECT_BYTES && source.require(size)
                  ? readFrame(type, source.bytes, source.position, source.position + size)
                  : Kind.GARBLED;
          case CAN_ERROR, CAN_ERROR_EXT, CAN_FD_ERROR_64 -> Kind.ERROR_FRAME;
          default -> Kind.REMARK;
        };
    ended = !skip(size);
    return ended ? Kind.GARBLED : kind;
  }

  private boolean findObject() throws IOException {
    for (int padding = 0; source.require(OBJECT_START_BYTES); padding++) {
      if (int32(source.bytes, source.position) == OBJECT_SIGNATURE) {
        return true;
      }
      if (padding == MAX_PADDING) {
        throw source.damaged();
      }
      source.position++;
    }
    return false;
  }

  /** False if the file ends first. */
  private boolean skip(int count) throws IOException {
    int left = count;
    while (left > source.limit - source.position) {
      left -= source.limit - source.position;
      source.position = source.limit;
      if (!source.require(1)) {
        return false;
      }
    }
    source.position += left;
    return true;
  }

  private Kind readFrame(int type, byte[] bytes, int start, int end) {
    int body = start + int16(bytes, start + 4);
    int data = body + (type == CAN_FD_MESSAGE_64 ? 40 : type == CAN_FD_MESSAGE ? 20 : 8);
    if (body < start + MIN_HEADER_BYTES || data > end || !readTime(bytes, start)) {
      return Kind.GARBLED;
    }
    return type == CAN_FD_MESSAGE_64
        ? readFd64(bytes, start, body, data, end)
        : readClassicOrFd(type == CAN_FD_MESSAGE, bytes, body, data, end);
  }

  private boolean readTime(byte[] bytes, int start) {
    long time =
        Integer.toUnsignedLong(int32(bytes, start + 24)) | (long) int32(bytes, start + 28) << 32;
    boolean coarse = int32(bytes, start + 16) == TIME_IN_TEN_MICROS;
    entry.micros = coarse ? time * 10 : time / 1000;
    return time >= 0 && (!coarse || time < Long.MAX_VALUE / 10_000);
  }

  /** The channel (2 bytes), flags, length code and id; in the FD form, the length is at 14. */
  private Kind readClassicOrFd(boolean fd, byte[] bytes, int body, int data, int end) {
    int flags = bytes[body + 2];
    if ((flags & 0x0F) == TRANSMIT_REQUEST) {
      return Kind.REMARK;
    }
    if ((flags & 0x80) != 0) {
      return Kind.REMOTE_FRAME;
    }
    int length = fd ? bytes[body + 14] & 0xFF : Frame.lengthOfCode(bytes[body + 3] & 0xFF, false);
    if (length > end - data || !setHeader(int16(bytes, body), int32(bytes, body + 4), length)) {
      return Kind.GARBLED;
    }
    System.arraycopy(bytes, data, entry.frame.data, 0, length);
    return Kind.DATA_FRAME;
  }

  /** The channel, the length at 2, the id at 4, flags at 12, and the direction at 34. */
  private Kind readFd64(byte[] bytes, int start, int body, int data, int end) {
    if (bytes[body + 34] == TRANSMIT_REQUEST) {
      return Kind.REMARK;
    }
    if ((bytes[body + 12] & 0x10) != 0) {
      return Kind.REMOTE_FRAME;
    }
    int length = bytes[body + 2] & 0xFF;
    int extrasAt = bytes[body + 35] & 0xFF; // Where more fields follow the data, or 0.
    int stored = Math.min(length, (extrasAt == 0 ? end : Math.min(end, start + extrasAt)) - data);
    if (stored < 0 || !setHeader(bytes[body] & 0xFF, int32(bytes, body + 4), length)) {
      return Kind.GARBLED;
    }
    // Some loggers store fewer bytes than they state. python-can also takes the rest for zeros.
    System.arraycopy(bytes, data, entry.frame.data, 0, stored);
    Arrays.fill(entry.frame.data, stored, length, (byte) 0);
    return Kind.DATA_FRAME;
  }

  /** Bit 31 of the id marks one of 29 bits. */
  private boolean setHeader(int channelNumber, int id, int length) {
    if (channelNumber != channel) {
      channel = channelNumber;
      int at = channelDigits.length;
      for (int left = channel; left > 0 || at == channelDigits.length; left /= 10) {
        channelDigits[--at] = (byte) ('0' + left % 10);
      }
      entry.setChannel(channelDigits, at, channelDigits.length);
    }
    return entry.frame.setHeader(id & Frame.MAX_EXTENDED_ID, id < 0, length);
  }

  @Override
  public long number() {
    return number;
  }

  @Override
  public boolean cut() {
    return ended;
  }

  @Override
  public String format() {
    return "Vector BLF";
  }

  @Override
  public List<String> warnings() {
    return ended ? List.of("the BLF file is cut off; it was read up to there") : List.of();
  }
}
