package ecall.vehicle.text;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.util.Arrays;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/**
 * A stream that is unpacked if it is in gzip, and whose first bytes can be looked at. A gzip stream
 * that was cut off, as by a loss of power, ends where it was cut.
 */
public final class UnpackedStream extends InputStream {
  private static final int HEAD_BYTES = 8;
  private static final int BLOCK_BYTES = 1 << 16;

  private final String name;
  private InputStream in;
  private byte @Nullable [] head;
  private int headRead;
  private boolean packed;
  private boolean cut;

  /** Reads nothing yet. The name is for messages. Closing this stream closes the source. */
  public UnpackedStream(InputStream source, String name) {
    this.in = source;
    this.name = name;
  }

  /** The first eight bytes after unpacking, or all if there are fewer. They stay to be read. */
  public byte[] head() throws IOException {
    if (head == null) {
      head = readHead();
      if (head.length > 2 && head[0] == 0x1F && head[1] == (byte) 0x8B && head[2] == 8) {
        startUnpacking(head);
        head = readHead();
      }
    }
    return head;
  }

  private byte[] readHead() throws IOException {
    byte[] bytes = new byte[HEAD_BYTES];
    int length = 0;
    for (int count = 0; count >= 0 && length < HEAD_BYTES; length += Math.max(count, 0)) {
      count = readSource(bytes, length, HEAD_BYTES - length);
    }
    return Arrays.copyOf(bytes, length);
  }

  private void startUnpacking(byte[] first) throws IOException {
    PushbackInputStream whole =
        new PushbackInputStream(in, HEAD_BYTES) {
          // The JDK looks for a further gzip member only if bytes are at hand, which on a pipe is
          // a matter of chance.
          @Override
          public int available() {
            return 1;
          }
        };
    whole.unread(first);
    packed = true;
    try {
      in = new GZIPInputStream(whole, BLOCK_BYTES);
    } catch (EOFException | ZipException e) {
      throw damaged(e);
    }
  }

  /** Whether the stream has ended in the middle of its gzip data. */
  public boolean cut() {
    return cut;
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
  }

  @Override
  public int read(byte[] buffer, int offset, int length) throws IOException {
    byte[] first = head();
    int count = Math.min(length, first.length - headRead);
    if (count == 0) {
      return readSource(buffer, offset, length);
    }
    System.arraycopy(first, headRead, buffer, offset, count);
    headRead += count;
    return count;
  }

  private int readSource(byte[] buffer, int offset, int length) throws IOException {
    try {
      return cut ? -1 : in.read(buffer, offset, length);
    } catch (EOFException e) {
      cut = true;
      return -1;
    } catch (ZipException e) {
      throw damaged(e);
    }
  }

  private IOException damaged(IOException cause) {
    return new IOException(name + " is a damaged gzip file", cause);
  }

  @Override
  public int available() throws IOException {
    return (head == null ? 0 : head.length - headRead) + (packed ? 0 : in.available());
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
