package ecall.vehicle.can;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.zip.DeflaterOutputStream;

/** Writes Vector BLF for the tests. */
final class Blf {
  private final ByteArrayOutputStream objects = new ByteArrayOutputStream();

  /** Adds CAN_MESSAGE. */
  Blf classic(long micros, int channel, int flags, Frame frame) {
    ByteBuffer body = buffer(16).putShort((short) channel).put((byte) flags);
    body.put((byte) frame.length()).putInt(id(frame)).put(frame.data, 0, frame.length());
    return object(1, micros, body.array());
  }

  /** Adds CAN_FD_MESSAGE. */
  Blf fd(long micros, int channel, Frame frame) {
    ByteBuffer body = buffer(84).putShort((short) channel).put((byte) 0);
    body.put((byte) Frames.lengthCode(frame)).putInt(id(frame)).put(14, (byte) frame.length());
    return object(100, micros, body.put(20, frame.data, 0, frame.length()).array());
  }

  /** Adds CAN_FD_MESSAGE_64 with so many of its data bytes, and with or without extra fields. */
  Blf fd64(long micros, int channel, Frame frame, int stored, boolean extras) {
    ByteBuffer body = buffer(40 + stored + (extras ? 8 : 0)).put((byte) channel);
    body.put((byte) Frames.lengthCode(frame)).put((byte) frame.length()).putInt(4, id(frame));
    body.put(40, frame.data, 0, stored);
    if (extras) {
      body.put(35, (byte) (72 + stored)).putLong(40 + stored, -1);
    }
    return object(101, micros, body.array());
  }

  Blf object(int type, long micros, byte[] body) {
    ByteBuffer header = start(32, 32 + body.length, type);
    objects.writeBytes(header.putInt(2).putInt(0).putLong(micros * 1000).array());
    objects.writeBytes(body);
    objects.writeBytes(new byte[body.length % 4]);
    return this;
  }

  byte[] objects() {
    return objects.toByteArray();
  }

  /** The file, with the objects cut into containers of that size. */
  byte[] file(int containerBytes, boolean zlib) throws IOException {
    return file(objects(), containerBytes, zlib);
  }

  static byte[] file(byte[] all, int containerBytes, boolean zlib) throws IOException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    file.writeBytes(header());
    for (int at = 0; at < all.length; at += containerBytes) {
      byte[] part = Arrays.copyOfRange(all, at, Math.min(all.length, at + containerBytes));
      ByteArrayOutputStream content = new ByteArrayOutputStream();
      try (var out = zlib ? new DeflaterOutputStream(content) : content) {
        out.write(part);
      }
      ByteBuffer header = start(16, 32 + content.size(), 10).putInt(zlib ? 2 : 0);
      file.writeBytes(header.putInt(24, part.length).array());
      content.writeTo(file);
      file.writeBytes(new byte[content.size() % 4]);
    }
    return file.toByteArray();
  }

  static byte[] header() {
    return buffer(144).put("LOGG".getBytes(StandardCharsets.US_ASCII)).putInt(144).array();
  }

  private static ByteBuffer start(int headerBytes, int size, int type) {
    ByteBuffer start = buffer(32).put("LOBJ".getBytes(StandardCharsets.US_ASCII));
    return start.putShort((short) headerBytes).putShort((short) 1).putInt(size).putInt(type);
  }

  private static int id(Frame frame) {
    return frame.id() | (frame.extended() ? 1 << 31 : 0);
  }

  private static ByteBuffer buffer(int size) {
    return ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN);
  }
}
