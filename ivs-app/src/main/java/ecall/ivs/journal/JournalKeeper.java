package ecall.ivs.journal;

import ecall.ivs.call.Memory;
import ecall.ivs.health.Fault;
import ecall.ivs.health.FaultSink;
import ecall.ivs.incident.CallSettings;
import ecall.ivs.time.Uptime;
import java.io.IOException;
import java.time.Duration;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the controller's latest {@link Memory} on the disk. Before each write it looks whether the
 * journal is still its own, because the state folder may be mounted at any time. A journal that is
 * not is given to the controller first.
 */
public final class JournalKeeper {
  private static final Duration CHECK = Duration.ofSeconds(3);

  /** A damaged file may hold an incident, so it is kept only long enough to be copied. */
  static final Duration KEEP_DAMAGED = Duration.ofHours(1);

  private final Disk disk;
  private final Journal journal;
  private final FaultSink faults;
  private final Consumer<Memory> takeUp;
  private volatile @Nullable Memory latest;
  private volatile boolean inUseElsewhere;
  private Uptime eraseDamagedAt = Uptime.NEVER;
  private Uptime eraseUnreadAt = Uptime.NEVER;
  private String damage = "";

  /**
   * {@code takeUp} gets each journal that this run did not write, and must {@link #store} what is
   * to replace it. {@code runId} differs at each start, and is not 0.
   */
  public JournalKeeper(Disk disk, long runId, Consumer<Memory> takeUp, FaultSink faults) {
    this.disk = disk;
    this.takeUp = takeUp;
    this.faults = faults;
    journal = new Journal(disk, runId);
  }

  /** Never waits. Only the latest is kept. */
  public void store(Memory memory) {
    latest = memory;
  }

  public boolean hasUnwritten() {
    Memory memory = latest;
    return memory != null && !journal.holds(memory);
  }

  /** Whether another unit has the folder. */
  public boolean inUseElsewhere() {
    return inUseElsewhere;
  }

  /** Does all the I/O, on one thread. Returns when to call again if nothing is stored before. */
  public Uptime work(Uptime now) {
    try {
      claimAndRead(now);
      write();
      eraseDamaged(now);
      disk.check();
      if (damage.isEmpty()) {
        faults.clear(Fault.STORAGE);
      } else {
        faults.raise(Fault.STORAGE, damage);
      }
    } catch (IOException e) {
      Memory failed = latest;
      String cause = "the journal cannot be kept: " + e.getMessage();
      if (failed != null && Journal.hasIncident(failed)) {
        faults.raiseUnlogged(Fault.STORAGE, cause); // The log would show when the eCall was.
      } else {
        faults.raise(Fault.STORAGE, cause);
      }
    }
    return now.plus(CHECK);
  }

  private void claimAndRead(Uptime now) throws IOException {
    try {
      inUseElsewhere = !disk.claim();
    } catch (IOException readOnly) {
      read(now);
      throw readOnly;
    }
    if (inUseElsewhere) {
      throw new IOException("another unit has the state folder");
    }
    read(now);
  }

  private void read(Uptime now) throws IOException {
    Journal.Found found;
    try {
      found = journal.readIfChanged();
    } catch (IOException e) {
      // Whatever an unreadable journal holds is too old to be dialled by then, and must be erased.
      eraseUnreadAt = Uptime.earlier(eraseUnreadAt, now.plus(CallSettings.MAX_ERASE_AFTER));
      if (now.hasReached(eraseUnreadAt)) {
        disk.delete(Journal.FILE);
      }
      throw e;
    }
    eraseUnreadAt = Uptime.NEVER;
    if (found == null) {
      return;
    }
    if (!found.damage().isEmpty() || damage.isEmpty()) {
      damage = found.damage();
      eraseDamagedAt = damage.isEmpty() ? now : now.plus(KEEP_DAMAGED);
    }
    takeUp.accept(found.memory());
  }

  private void write() throws IOException {
    Memory memory = latest;
    if (memory != null && !journal.holds(memory)) {
      journal.write(memory);
    }
  }

  private void eraseDamaged(Uptime now) throws IOException {
    if (now.hasReached(eraseDamagedAt)) {
      disk.delete(Journal.DAMAGED);
      eraseDamagedAt = Uptime.NEVER;
      damage = "";
    }
  }
}
