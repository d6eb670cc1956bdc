package ecall.ivs.log;

import ecall.ivs.time.Clocks;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import org.slf4j.event.Level;

/** Writes the log on a thread of its own, so that a stuck reader of it cannot hold up a dial. */
public final class LogWriter implements Runnable {
  static final int MAX_QUEUED = 1_000;
  static final LogWriter STANDARD_ERROR = new LogWriter(new FileOutputStream(FileDescriptor.err));
  private static final long FLUSH_TIMEOUT_MS = 500;

  private final OutputStream out;
  private final ArrayDeque<Entry> queue = new ArrayDeque<>();
  private boolean started;
  private long dropped;

  LogWriter(OutputStream out) {
    this.out = out;
  }

  /** Waits briefly for what has been logged to be written. Call it before the process ends. */
  public static void flush() {
    STANDARD_ERROR.drain();
  }

  synchronized void offer(Entry entry) {
    if (queue.size() >= MAX_QUEUED) {
      dropped++;
      return;
    }
    queue.add(entry);
    if (!started) {
      started = true;
      Thread thread = new Thread(this, "log");
      thread.setDaemon(true);
      thread.start();
    }
    notifyAll();
  }

  private synchronized void drain() {
    long deadline = Clocks.monotonicMs() + FLUSH_TIMEOUT_MS;
    try {
      while (!queue.isEmpty() && Clocks.monotonicMs() < deadline) {
        wait(10);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  @Override
  public void run() {
    while (true) {
      try {
        out.write(next().text().getBytes(StandardCharsets.UTF_8));
      } catch (InterruptedException e) {
        return;
      } catch (IOException | RuntimeException e) {
        // There is nowhere left to report it.
      }
      written();
    }
  }

  private synchronized Entry next() throws InterruptedException {
    while (queue.isEmpty()) {
      wait();
    }
    return queue.getFirst();
  }

  private synchronized void written() {
    queue.removeFirst();
    if (queue.isEmpty() && dropped > 0) {
      String text = dropped + " lines were dropped while the log was not being read";
      queue.add(new Entry(Clocks.systemUtcMs(), Level.WARN, "log", text, null, null));
      dropped = 0;
    }
  }
}
