package ecall.vehicle.text;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;

/**
 * Reads lines of a limited length from a stream of any length. It allocates nothing for a line
 * unless {@link #text()} is called. A line ends with LF, CRLF, CR or the end of the stream.
 */
public final class LineReader implements Closeable {
  private static final int BLOCK_BYTES = 1 << 16;

  private final InputStream in;
  private final int maxLineBytes;
  private final byte[] buffer;
  private final ByteBuffer longs;
  private int position;
  private int limit;
  private int start;
  private int end;
  private long number;
  private long bytesRead;
  private boolean tooLong;
  private boolean insideLongLine;
  private boolean afterCr;
  private boolean unfinished;

  /** Closing the reader closes the stream. */
  public LineReader(InputStream in, int maxLineBytes) {
    this.in = new TextStream(in);
    this.maxLineBytes = maxLineBytes;
    this.buffer = new byte[maxLineBytes + BLOCK_BYTES];
    this.longs = ByteBuffer.wrap(buffer).order(ByteOrder.LITTLE_ENDIAN);
  }

  /** Opens a file. The exception's message names it and the cause. */
  public static LineReader open(Path file, int maxLineBytes) throws IOException {
    return new LineReader(TextFile.open(file), maxLineBytes);
  }

  /** Moves to the next line; false at the end. */
  public boolean next() throws IOException {
    while (insideLongLine) {
      if (!scan()) {
        return false;
      }
    }
    if (!scan()) {
      return false;
    }
    number++;
    return true;
  }

  private boolean scan() throws IOException {
    if (afterCr && (position < limit || fill()) && buffer[position] == '\n') {
      position++;
    }
    afterCr = false;
    int length = 0;
    do {
      int at = lineEnd(position + length);
      length = at - position;
      if (at < limit) {
        afterCr = buffer[at] == '\r';
        take(length, 1);
        return true;
      }
    } while (length <= maxLineBytes && fill());
    take(length, 0);
    return length > 0;
  }

  /** The index of the next CR or LF, or the limit. */
  private int lineEnd(int from) {
    int at = from;
    // Eight bytes at a time, while none of them is CR (0x0D) or lower.
    for (; at + Long.BYTES <= limit; at += Long.BYTES) {
      long bytes = longs.getLong(at);
      long low = (bytes - 0x0E0E0E0E0E0E0E0EL) & ~bytes & 0x8080808080808080L;
      if (low != 0) {
        at += Long.numberOfTrailingZeros(low) / Byte.SIZE;
        break;
      }
    }
    while (at < limit && buffer[at] != '\n' && buffer[at] != '\r') {
      at++;
    }
    return at;
  }

  private void take(int length, int lineEndBytes) {
    tooLong = length > maxLineBytes;
    unfinished = lineEndBytes == 0 && !tooLong;
    insideLongLine = tooLong && lineEndBytes == 0;
    start = position;
    end = position + Math.min(length, maxLineBytes);
    position += length + lineEndBytes;
  }

  private boolean fill() throws IOException {
    if (position > 0) {
      System.arraycopy(buffer, position, buffer, 0, limit - position);
      limit -= position;
      position = 0;
    }
    int count = in.read(buffer, limit, buffer.length - limit);
    if (count < 0) {
      return false;
    }
    limit += count;
    bytesRead += count;
    return true;
  }

  /** Whether the line is over the limit. Only its start is then given, and the rest is skipped. */
  public boolean tooLong() {
    return tooLong;
  }

  /** Whether the stream has ended within the line, before a line end. */
  public boolean unfinished() {
    return unfinished;
  }

  /**
   * This line and what follows it, which stays to be read. It waits for so many lines, unless the
   * stream ends first, and gives no more than the limit of one line. It may move {@link #start()}.
   */
  public String lookAhead(int lines) throws IOException {
    int lineBytes = end - start;
    int taken = position - start;
    position = start;
    boolean more = true;
    while (more && limit - position < maxLineBytes && lineEndsAhead() < lines) {
      more = fill();
    }
    start = position;
    end = start + lineBytes;
    position += taken;
    return TextFile.eightBit(buffer, start, Math.min(limit, start + maxLineBytes));
  }

  private int lineEndsAhead() {
    int feeds = 0;
    int returns = 0;
    for (int at = position; at < limit; at++) {
      feeds += buffer[at] == '\n' ? 1 : 0;
      returns += buffer[at] == '\r' ? 1 : 0;
    }
    return Math.max(feeds, returns);
  }

  /** The line's number, from 1. */
  public long number() {
    return number;
  }

  /** The line, without its end. */
  public String text() {
    return TextFile.eightBit(buffer, start, end);
  }

  /** The buffer that holds the line from {@link #start()} to {@link #end()}, until the next. */
  public byte[] bytes() {
    return buffer;
  }

  /** The index of the line's first byte. */
  public int start() {
    return start;
  }

  /** The index after the line's last byte. */
  public int end() {
    return end;
  }

  /** How far the reader has come, to show progress. UTF-16 counts as the UTF-8 that it becomes. */
  public long bytesRead() {
    return bytesRead;
  }

  /** Whether more input is at hand. If not, flush what has been printed: the next line may wait. */
  public boolean ready() throws IOException {
    return limit - position > (afterCr ? 1 : 0) || in.available() > 0;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
