package ecall.ivs.journal;

import ecall.ivs.call.Memory;
import ecall.ivs.health.Fault;
import ecall.ivs.health.FaultSink;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the latest {@link Memory} in one file, which it replaces whole, so that erased data is in
 * no file. It has no thread or clock. A failure of the disk is a fault, and is tried again.
 */
public final class Journal {
  public static final long RETRY_MS = 5_000;

  /** A damaged file may hold an incident, so it is kept only long enough to be copied. */
  public static final long KEEP_DAMAGED_MS = 3_600_000;

  static final String FILE = "journal";
  static final String NEXT = "journal.new";
  static final String DAMAGED = "journal.damaged";
  private static final long NEVER = Long.MAX_VALUE;

  private final Disk disk;
  private final FaultSink faults;
  private @Nullable Memory unsaved;
  private long retryAtMs = NEVER;
  private long eraseDamagedAtMs = NEVER;
  private String damage = "";
  private String failure = "";

  public Journal(Disk disk, FaultSink faults) {
    this.disk = disk;
    this.faults = faults;
  }

  /** What was stored last; nothing if that cannot be read. */
  public Memory load(long nowMs) {
    Memory memory = Memory.EMPTY;
    try {
      Memory newest = readNext();
      memory = newest != null ? newest : readFile(nowMs);
      if (newest != null) {
        disk.rename(NEXT, FILE);
      }
      disk.delete(NEXT);
      if (damage.isEmpty()) {
        disk.delete(DAMAGED);
      }
    } catch (IOException e) {
      // What could not be read or tidied may hold an incident, so it is written over.
      unsaved = memory;
      eraseDamagedAtMs = Math.min(eraseDamagedAtMs, nowMs + KEEP_DAMAGED_MS);
      failed(e, nowMs);
    }
    report();
    return memory;
  }

  // Whole if the power failed just before the rename. Torn is as expected as missing.
  private @Nullable Memory readNext() throws IOException {
    byte[] bytes = disk.read(NEXT, JournalFormat.MAX_BYTES + 1);
    try {
      return bytes == null ? null : JournalFormat.decode(bytes);
    } catch (IOException torn) {
      return null;
    }
  }

  private Memory readFile(long nowMs) throws IOException {
    byte[] bytes = disk.read(FILE, JournalFormat.MAX_BYTES + 1);
    try {
      return bytes == null ? Memory.EMPTY : JournalFormat.decode(bytes);
    } catch (IOException e) {
      damage = "the journal was set aside as " + DAMAGED + ": " + e.getMessage();
      eraseDamagedAtMs = nowMs + KEEP_DAMAGED_MS;
      disk.rename(FILE, DAMAGED);
      return Memory.EMPTY;
    }
  }

  public void store(Memory memory, long nowMs) {
    unsaved = memory;
    retryAtMs = nowMs;
    tick(nowMs);
  }

  /** When {@link #tick} has something to do. */
  public long deadlineMs() {
    return Math.min(retryAtMs, eraseDamagedAtMs);
  }

  public void tick(long nowMs) {
    if (unsaved != null && nowMs >= retryAtMs) {
      write(unsaved, nowMs);
    }
    if (nowMs >= eraseDamagedAtMs) {
      eraseDamagedAtMs = tryDelete(DAMAGED) ? NEVER : nowMs + RETRY_MS;
      damage = eraseDamagedAtMs == NEVER ? "" : damage;
    }
    report();
  }

  private void write(Memory memory, long nowMs) {
    try {
      disk.write(NEXT, JournalFormat.encode(memory));
      disk.rename(NEXT, FILE);
      unsaved = null;
      retryAtMs = NEVER;
      failure = "";
    } catch (IOException e) {
      failed(e, nowMs);
      // A full disk can still delete. The old file would call a finished incident in again.
      Memory.Stored incident = memory.incident();
      if (memory.waiting() == null && (incident == null || incident.stage() == Memory.Stage.OVER)) {
        tryDelete(FILE);
        tryDelete(NEXT);
      }
    }
  }

  private boolean tryDelete(String name) {
    try {
      disk.delete(name);
      return true;
    } catch (IOException e) {
      return false;
    }
  }

  private void failed(IOException cause, long nowMs) {
    failure = "the journal cannot be kept: " + cause.getMessage();
    retryAtMs = nowMs + RETRY_MS;
  }

  private void report() {
    if (failure.isEmpty() && damage.isEmpty()) {
      faults.clear(Fault.STORAGE);
    } else {
      faults.raise(Fault.STORAGE, failure.isEmpty() ? damage : failure);
    }
  }
}
