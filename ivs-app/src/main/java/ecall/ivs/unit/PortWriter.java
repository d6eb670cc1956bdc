package ecall.ivs.unit;

import ecall.ivs.time.Clocks;
import ecall.vehicle.device.Link;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** Writes to one opening of a port, on a thread of its own: a stuck write ignores its time-out. */
final class PortWriter implements Runnable, AutoCloseable {
  /** One command is out at a time, so this many unwritten ones mean that the port is stuck. */
  static final int MAX_QUEUED = 8;

  private static final long FINISH_MS = 500;

  private final Link link;
  private final ArrayDeque<byte[]> queue = new ArrayDeque<>();
  private final Thread thread = new Thread(this, "modem-writer");
  private long endAtMs = Long.MAX_VALUE;
  private volatile boolean closed;

  private PortWriter(Link link) {
    this.link = link;
  }

  static PortWriter start(Link link) {
    PortWriter writer = new PortWriter(link);
    writer.thread.setDaemon(true);
    writer.thread.start();
    return writer;
  }

  void offer(byte[] bytes) {
    synchronized (this) {
      if (queue.size() < MAX_QUEUED) {
        queue.add(bytes);
      } else {
        closed = true;
      }
    }
    LockSupport.unpark(thread); // Quicker than a monitor's notify.
  }

  /** Stops working once the last write has had time to leave. */
  synchronized void finish() {
    endAtMs = Math.min(endAtMs, Clocks.monotonicMs() + FINISH_MS);
  }

  synchronized boolean working() {
    return !closed && Clocks.monotonicMs() < endAtMs;
  }

  @Override
  public void run() {
    try {
      while (!closed) {
        byte[] bytes = next();
        if (bytes == null) {
          LockSupport.park();
        } else {
          link.write(bytes);
        }
      }
    } catch (IOException e) {
      // The reader sees that this writer has ended, and opens the port again.
    } finally {
      close();
    }
  }

  private synchronized byte @Nullable [] next() {
    return queue.poll();
  }

  @Override
  public void close() {
    closed = true;
    LockSupport.unpark(thread);
  }
}
