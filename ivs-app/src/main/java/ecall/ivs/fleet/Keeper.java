package ecall.ivs.fleet;

import ecall.ivs.fleet.outbox.Outbox;
import ecall.ivs.fleet.outbox.OutboxFolder;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;

/** The thread that keeps the outbox on the disk, and erases events when their time is up. */
final class Keeper implements Runnable {
  // After a failure, and for as long as a write is owed. A new event does not wait for it.
  private static final long RETRY_MS = 5000;

  private final Shared link;
  private final Outbox outbox;
  private final OutboxFolder folder;
  private volatile boolean stopping;

  Keeper(Shared link, Outbox outbox, OutboxFolder folder) {
    this.link = link;
    this.outbox = outbox;
    this.folder = folder;
  }

  /** Makes the thread write what is left, and end. */
  void stop() {
    stopping = true;
    link.keeperBell.ring();
  }

  @Override
  public void run() {
    try {
      while (true) {
        boolean last = stopping;
        boolean done = visit(last);
        if (last || (done && link.settings.share() == Share.STATUS)) {
          return;
        }
        long dueMs = outbox.untilDueMs();
        link.keeperBell.await(done ? dueMs : Math.min(RETRY_MS, Math.max(dueMs, 1000)));
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private boolean visit(boolean last) {
    try {
      if (link.settings.share() == Share.STATUS) {
        folder.erase();
      } else {
        link.inbox.drainInto(outbox);
        folder.update(outbox, last, link.publisherBell::ring);
      }
      link.health.disk("");
      return true;
    } catch (IOException | RuntimeException e) {
      outbox.sendWithoutDisk();
      link.health.disk("cannot write to " + folder.path() + ": " + cause(e));
      return false;
    } finally {
      link.publisherBell.ring();
    }
  }

  private static String cause(Exception failure) {
    if (failure instanceof AccessDeniedException) {
      return "Permission denied";
    }
    String reason = null;
    if (failure instanceof FileSystemException file) {
      reason = file.getReason();
    } else if (failure instanceof IOException) {
      reason = failure.getMessage();
    }
    return reason != null ? reason : failure.getClass().getSimpleName();
  }
}
