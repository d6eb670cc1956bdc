package ecall.ivs.journal;

import ecall.ivs.call.Memory;
import ecall.ivs.health.Fault;
import ecall.ivs.health.FaultSink;
import ecall.vehicle.device.Reopener;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** Runs the {@link Journal} on its own thread. Its queue holds one memory: the latest. */
public final class JournalKeeper implements Reopener.Session {
  /** A disk that takes longer at start is taken for dead, and the unit arms without it. */
  static final long LOAD_TIMEOUT_MS = 2_000;

  private static final long CHECK_MS = 5_000;

  private final StateFolder folder;
  private final FaultSink faults;
  private final Journal journal;
  private String diskTrouble = "";
  private boolean started;

  // Guarded by this.
  private @Nullable Memory loaded;
  private @Nullable Memory next;
  private boolean writing;
  private boolean inUse;

  public JournalKeeper(Path stateDir, FaultSink faults) {
    this.faults = faults;
    folder = new StateFolder(stateDir);
    journal = new Journal(folder, new WithDiskCheck());
  }

  /** Waits briefly for what was stored. Null if another unit has the folder. */
  public synchronized @Nullable Memory awaitLoaded() throws InterruptedException {
    long deadlineMs = nowMs() + LOAD_TIMEOUT_MS;
    while (loaded == null && !inUse && nowMs() < deadlineMs) {
      wait(LOAD_TIMEOUT_MS / 10);
    }
    if (inUse) {
      return null;
    }
    Memory memory = loaded;
    loaded = Memory.EMPTY;
    if (memory == null) {
      faults.raise(Fault.STORAGE, "the disk did not answer at start");
      store(Memory.EMPTY); // What it holds would otherwise never be erased.
      return Memory.EMPTY;
    }
    return memory;
  }

  /** Never waits. */
  public synchronized void store(Memory memory) {
    next = memory;
    notifyAll();
  }

  /** Waits until what was given has been written, or has failed, but no longer than that. */
  public synchronized void flush(long timeoutMs) throws InterruptedException {
    long deadlineMs = nowMs() + timeoutMs;
    while ((next != null || writing) && nowMs() < deadlineMs) {
      wait(timeoutMs / 10 + 1);
    }
  }

  @Override
  public void run() throws IOException {
    try {
      if (!started && !load()) {
        return;
      }
      while (true) {
        checkDisk();
        journal.tick(nowMs());
        Memory memory = take(Math.min(journal.deadlineMs(), nowMs() + CHECK_MS));
        if (memory != null) {
          journal.store(memory, nowMs());
        }
      }
    } catch (InterruptedException e) {
      folder.close();
    }
  }

  private boolean load() {
    boolean ours = true;
    try {
      ours = folder.claim();
    } catch (IOException e) {
      // The first check reports it. A read-only disk can still be read.
    }
    Memory memory = ours ? journal.load(nowMs()) : null;
    started = ours;
    synchronized (this) {
      inUse = !ours;
      loaded = loaded == null ? memory : loaded;
      notifyAll();
    }
    return ours;
  }

  private void checkDisk() {
    try {
      folder.check();
      diskTrouble = "";
    } catch (IOException e) {
      diskTrouble = String.valueOf(e.getMessage());
    }
  }

  private synchronized @Nullable Memory take(long deadlineMs) throws InterruptedException {
    writing = false;
    notifyAll();
    while (next == null && nowMs() < deadlineMs) {
      wait(Math.max(1, deadlineMs - nowMs()));
    }
    Memory memory = next;
    next = null;
    writing = memory != null;
    return memory;
  }

  @Override
  public void failed(Throwable cause) {
    LoggerFactory.getLogger("journal").error("the journal failed, and starts again", cause);
    faults.raise(Fault.CONTROL_UNIT, "the journal failed");
  }

  private static long nowMs() {
    return System.nanoTime() / 1_000_000;
  }

  /** The journal knows of a bad disk only once it writes; the check knows sooner. */
  private final class WithDiskCheck implements FaultSink {
    @Override
    public void raise(Fault fault, String cause) {
      faults.raise(fault, cause);
    }

    @Override
    public void clear(Fault fault) {
      if (diskTrouble.isEmpty()) {
        faults.clear(fault);
      } else {
        faults.raise(fault, diskTrouble);
      }
    }
  }
}
