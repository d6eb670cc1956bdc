package ecall.ivs.unit;

import ecall.vehicle.device.Link;
import java.io.IOException;
import java.util.ArrayDeque;
import org.jspecify.annotations.Nullable;

/** Writes to one opening of a port, on a thread of its own: a stuck write ignores its time-out. */
final class PortWriter implements Runnable, AutoCloseable {
  /** One command is out at a time, so this many unwritten ones mean that the port is stuck. */
  static final int MAX_QUEUED = 8;

  private static final long FINISH_MS = 500;

  private final Link link;
  private final ArrayDeque<byte[]> queue = new ArrayDeque<>();
  private long endAtMs = Long.MAX_VALUE;
  private boolean closed;

  private PortWriter(Link link) {
    this.link = link;
  }

  static PortWriter start(Link link) {
    PortWriter writer = new PortWriter(link);
    Thread thread = new Thread(writer, "modem-writer");
    thread.setDaemon(true);
    thread.start();
    return writer;
  }

  synchronized void offer(byte[] bytes) {
    if (queue.size() < MAX_QUEUED) {
      queue.add(bytes);
      notifyAll();
    } else {
      close();
    }
  }

  /** Stops working once the last write has had time to leave. */
  synchronized void finish() {
    endAtMs = Math.min(endAtMs, Core.nowMs() + FINISH_MS);
  }

  synchronized boolean working() {
    return !closed && Core.nowMs() < endAtMs;
  }

  @Override
  public void run() {
    try {
      for (byte[] bytes = next(); bytes != null; bytes = next()) {
        link.write(bytes);
      }
    } catch (IOException | InterruptedException e) {
      // The reader sees that this writer has ended, and opens the port again.
    } finally {
      close();
    }
  }

  private synchronized byte @Nullable [] next() throws InterruptedException {
    while (queue.isEmpty() && !closed) {
      wait();
    }
    return closed ? null : queue.poll();
  }

  @Override
  public synchronized void close() {
    closed = true;
    notifyAll();
  }
}
