package ecall.ivs.control;

import ecall.ivs.time.Clocks;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.SocketChannel;
import java.nio.charset.StandardCharsets;

/** Lines of UTF-8 on a connection, with the time-outs that a blocking channel lacks. */
final class Wire implements Closeable {
  static final long FOR_EVER = Long.MAX_VALUE / 2;
  private static final long SEND_TIMEOUT_MS = 5_000;

  private final SocketChannel channel;
  private final Selector selector;
  private final ByteBuffer unread = ByteBuffer.allocate(4096).flip();

  Wire(SocketChannel channel) throws IOException {
    this.channel = channel;
    try {
      channel.configureBlocking(false);
      selector = Selector.open();
    } catch (IOException e) {
      channel.close();
      throw e;
    }
  }

  void send(String line) throws IOException {
    long deadlineMs = Clocks.monotonicMs() + SEND_TIMEOUT_MS;
    ByteBuffer bytes = StandardCharsets.UTF_8.encode(line + "\n");
    while (bytes.hasRemaining()) {
      if (channel.write(bytes) == 0) {
        await(SelectionKey.OP_WRITE, deadlineMs);
      }
    }
  }

  /** A line counts only once its end has come: half a number must not be dialled. */
  String receive(int maxBytes, long timeoutMs) throws IOException {
    long deadlineMs = Clocks.monotonicMs() + timeoutMs;
    ByteArrayOutputStream line = new ByteArrayOutputStream();
    while (line.size() <= maxBytes) {
      while (!unread.hasRemaining()) {
        if (fill() == 0) {
          await(SelectionKey.OP_READ, deadlineMs);
        }
      }
      byte next = unread.get();
      if (next == '\n') {
        return line.toString(StandardCharsets.UTF_8);
      }
      line.write(next);
    }
    throw new IOException("a line is longer than " + maxBytes + " bytes");
  }

  /** Reads what has come, without waiting. It throws once the other end has closed. */
  int fill() throws IOException {
    int count = channel.read(unread.clear());
    unread.flip();
    if (count < 0) {
      throw new IOException("the connection was closed");
    }
    return count;
  }

  private void await(int operation, long deadlineMs) throws IOException {
    long leftMs = deadlineMs - Clocks.monotonicMs();
    if (leftMs <= 0 || Thread.currentThread().isInterrupted()) {
      throw new InterruptedIOException("timed out");
    }
    channel.register(selector, operation);
    selector.select(leftMs);
    selector.selectedKeys().clear();
  }

  @Override
  public void close() throws IOException {
    try (channel) {
      selector.close();
    }
  }
}
