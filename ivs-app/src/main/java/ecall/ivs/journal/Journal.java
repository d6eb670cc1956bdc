package ecall.ivs.journal;

import ecall.ivs.call.Memory;
import ecall.ivs.incident.StoredIncident;
import java.io.IOException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The journal's file: two copies of the latest {@link Memory}, each in a block of a fixed size.
 * Both are overwritten in place, one after the other. So a power cut leaves one of them whole, a
 * full disk has room for them, and erased data is in neither.
 */
final class Journal {
  static final String FILE = "journal";
  static final String DAMAGED = "journal.damaged";

  /** Format 1 wrote this file, and then renamed it. */
  static final String FORMAT_1_NEXT = "journal.new";

  private static final int BLOCK = JournalFormat.BLOCK_BYTES;
  private static final byte[] NO_FILE = {};

  /** What was read. {@code damage} says why the file was set aside, and is otherwise empty. */
  record Found(Memory memory, String damage) {}

  private final Disk disk;
  private final long runId;

  /** The file as it was last read or written. Null until it has been read. */
  private byte @Nullable [] known;

  /** The other run whose journal was read last. */
  private long readRunId;

  private volatile @Nullable Memory written;
  private boolean holdsIncident;

  Journal(Disk disk, long runId) {
    this.disk = disk;
    this.runId = runId;
  }

  /** Null if the file holds nothing that this run has not seen. Only then may it be written. */
  @Nullable Found readIfChanged() throws IOException {
    byte[] stored = disk.read(FILE, 2 * BLOCK);
    byte[] bytes = stored == null ? NO_FILE : stored;
    if (Arrays.equals(bytes, known)) {
      return null;
    }
    written = null;
    JournalFormat.Copy copy;
    try {
      copy = newestCopy(bytes);
    } catch (JournalFormat.MalformedException e) {
      disk.rename(FILE, DAMAGED);
      known = NO_FILE;
      String damage = "the journal was set aside as " + DAMAGED + ": " + e.getMessage();
      return new Found(Memory.EMPTY, damage);
    }
    known = bytes;
    if (copy == null) {
      return new Found(Memory.EMPTY, "");
    }
    holdsIncident = hasIncident(copy.memory());
    if (copy.runId() == runId || copy.runId() == readRunId) {
      return null; // A write has failed, or the same disk is back.
    }
    readRunId = copy.runId();
    return new Found(copy.memory(), "");
  }

  /** Null if nothing has ever been stored. */
  private JournalFormat.@Nullable Copy newestCopy(byte[] bytes) throws IOException {
    // The second copy is written first, so it is never the older one.
    JournalFormat.Copy copy = bytes.length > BLOCK ? whole(bytes, BLOCK) : null;
    if (copy == null) {
      byte[] next = disk.read(FORMAT_1_NEXT, BLOCK);
      copy = next == null ? null : whole(next, 0);
    }
    return copy != null || isBlank(bytes) ? copy : JournalFormat.decode(bytes, 0);
  }

  @SuppressWarnings("ReferenceEquality") // Each state is a new object, and comparing them is slow.
  boolean holds(Memory memory) {
    return memory == written;
  }

  private static JournalFormat.@Nullable Copy whole(byte[] bytes, int offset) {
    try {
      return JournalFormat.decode(bytes, offset);
    } catch (JournalFormat.MalformedException torn) {
      return null;
    }
  }

  /** A power cut in the very first write leaves no first copy. */
  private static boolean isBlank(byte[] bytes) {
    int length = Math.min(bytes.length, BLOCK);
    return Arrays.equals(bytes, 0, length, new byte[length], 0, length);
  }

  void write(Memory memory) throws IOException {
    byte[] block = JournalFormat.encode(memory, runId);
    try {
      writeBoth(block);
    } catch (IOException e) {
      if (!holdsIncident || owesCall(memory)) {
        throw e;
      }
      // Some file systems need free space even to overwrite. The old state would dial again.
      disk.delete(FILE);
      holdsIncident = false;
      known = NO_FILE;
      writeBoth(block);
    }
    holdsIncident = hasIncident(memory);
    written = memory;
  }

  private void writeBoth(byte[] block) throws IOException {
    disk.write(FILE, BLOCK, block);
    disk.delete(FORMAT_1_NEXT);
    disk.write(FILE, 0, block);
    byte[] both = Arrays.copyOf(block, 2 * BLOCK);
    System.arraycopy(block, 0, both, BLOCK, BLOCK);
    known = both;
  }

  static boolean hasIncident(Memory memory) {
    return memory.incidents().current() != null || memory.incidents().waiting() != null;
  }

  private static boolean owesCall(Memory memory) {
    StoredIncident current = memory.incidents().current();
    return memory.incidents().waiting() != null
        || (current != null && !current.progress().stage().isOver());
  }
}
