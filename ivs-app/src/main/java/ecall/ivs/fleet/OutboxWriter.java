package ecall.ivs.fleet;

import ecall.ivs.fleet.outbox.Outbox;
import ecall.ivs.fleet.outbox.OutboxFolder;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;

/** The thread that keeps the outbox on the disk, and erases events when their time is up. */
final class OutboxWriter implements Runnable {
  // The pause after a failure. A new event ends it.
  private static final long RETRY_MS = 5000;
  // A partition may be mounted over the state folder at any time, with an older outbox on it.
  private static final long IDLE_MS = 10_000;

  private final LinkContext link;
  private final Outbox outbox;
  private final OutboxFolder folder;
  private volatile boolean stopping;

  OutboxWriter(LinkContext link, Outbox outbox, OutboxFolder folder) {
    this.link = link;
    this.outbox = outbox;
    this.folder = folder;
  }

  /** Makes the thread write what is left, and end. */
  void stop() {
    stopping = true;
    link.writerWakeup.signal();
  }

  @Override
  public void run() {
    while (true) {
      boolean last = stopping;
      long waitMs = visit(last);
      if (last) {
        return;
      }
      link.writerWakeup.await(waitMs);
    }
  }

  /** Returns how long to wait for the next visit. No failure ends the thread: it has to erase. */
  private long visit(boolean last) {
    try {
      try {
        update(last);
        link.health.disk("");
        return Math.min(IDLE_MS, outbox.untilDueMs());
      } catch (IOException e) {
        outbox.sendWithoutDisk();
        link.health.disk("cannot write to " + folder.path() + ": " + cause(e));
        return Math.min(RETRY_MS, Math.max(outbox.untilDueMs(), 1000));
      }
    } catch (RuntimeException | Error e) {
      link.health.disk("the outbox failed with " + LinkHealth.describe(e));
      return RETRY_MS;
    } finally {
      link.publisherWakeup.signal();
    }
  }

  private void update(boolean last) throws IOException {
    if (link.settings.share() == Share.STATUS) {
      folder.erase();
      return;
    }
    link.inbox.drainInto(outbox);
    folder.update(outbox, last, link.publisherWakeup::signal);
  }

  private static String cause(IOException failure) {
    if (failure instanceof AccessDeniedException) {
      return "Permission denied";
    }
    String reason =
        failure instanceof FileSystemException file ? file.getReason() : failure.getMessage();
    return reason != null ? reason : failure.getClass().getSimpleName();
  }
}
