package ecall.ivs.fleet.outbox;

import ecall.ivs.fleet.v1.Event;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * The events that wait for a broker, in order, up to a limit in number and in time. It lives in
 * memory and does no I/O, so no disk can hold up those who use it. {@link OutboxFolder} copies its
 * changes to the disk. Any thread may call.
 */
public final class Outbox {
  // Running time is charged in advance, so a power cut can only make an event expire early.
  private static final long MIN_ADVANCE_MS = 250;
  private static final long MAX_ADVANCE_MS = 60_000;
  // Without a ledger an event's age is unknown. It gets a last chance.
  private static final long ORPHAN_KEEP_MS = 300_000;

  /** How many events wait, and how many were ever lost. */
  public record Counts(int waiting, long expired, long dropped) {}

  /** What the disk lacks. The ledger is written before the events. */
  record Changes(List<Long> erase, @Nullable Ledger ledger, List<StoredEvent> write) {}

  private final int limit;
  private final Clock clock;
  private final Numbering numbering;
  private final Deque<Entry> entries = new ArrayDeque<>();
  private final Set<Entry> unsaved = new LinkedHashSet<>();
  private final Set<Long> staleFiles = new LinkedHashSet<>();
  private long firstEraseElapsedMs = Long.MAX_VALUE;
  private long firstEraseUtcMs = Long.MAX_VALUE;
  private boolean anyUndated;
  private boolean ledgerChanged;
  private long chargedUntilMs;
  private long runOffsetMs;
  private long lastFile;
  private long expired;
  private long dropped;
  private volatile Counts counts = new Counts(0, 0, 0);

  public Outbox(int limit, Clock clock, LongSupplier randomStreams) {
    this.limit = limit;
    this.clock = clock;
    numbering = new Numbering(randomStreams);
    chargedUntilMs = clock.elapsedMs();
  }

  /** Numbers an event and keeps it, at the longest until that {@link Clock#elapsedMs}. */
  public synchronized void add(Event event, long eraseElapsedMs) {
    Entry entry = new Entry(numbering.number(event), eraseElapsedMs);
    if (clock.utcIsSure()) {
      entry.eraseUtcMs = entry.eraseUtcMs(clock);
    }
    entries.add(entry);
    unsaved.add(entry);
    note(entry);
    ledgerChanged = true;
    tidy();
  }

  /** Counts events that were lost on their way here. */
  public synchronized void addLost(long count) {
    numbering.skip(count);
    dropped += count;
    ledgerChanged = true;
    tidy();
  }

  /** The oldest event, if it may be sent now. */
  public synchronized @Nullable Event next() {
    tidy();
    Entry first = entries.peek();
    return first == null || numbering.isHeld(first.event) ? null : first.event;
  }

  /** The broker has this event. */
  public synchronized void acknowledge(Event event) {
    for (Iterator<Entry> each = entries.iterator(); each.hasNext(); ) {
      Entry entry = each.next();
      if (entry.event.getStream() == event.getStream()
          && entry.event.getSequence() == event.getSequence()) {
        each.remove();
        forget(entry);
        break;
      }
    }
    tidy();
  }

  /** Lets events go out that are still waiting for the disk. */
  public synchronized void sendWithoutDisk() {
    numbering.release(entries);
    ledgerChanged |= !entries.isEmpty();
  }

  /** Never waits. */
  public Counts counts() {
    return counts;
  }

  /** Erases what is due, and returns in how many milliseconds the disk needs the next visit. */
  public synchronized long untilDueMs() {
    tidy();
    if (entries.isEmpty()) {
      return Long.MAX_VALUE;
    }
    long elapsed = Math.min(firstEraseElapsedMs, chargedUntilMs) - clock.elapsedMs();
    return Math.max(0, Math.min(elapsed, firstEraseUtcMs - Math.max(0, clock.utcMs())));
  }

  /** Takes in what an earlier run left. It goes before anything that was added meanwhile. */
  synchronized void restore(@Nullable Ledger ledger, List<StoredEvent> stored, List<Long> damaged) {
    long now = clock.elapsedMs();
    if (ledger != null) {
      numbering.resume(ledger, entries);
      runOffsetMs = ledger.runMs() - now;
      expired += ledger.expired();
      dropped += ledger.dropped();
    }
    for (int i = stored.size() - 1; i >= 0; i--) {
      StoredEvent each = stored.get(i);
      long eraseMs = ledger != null ? each.eraseRunMs() - runOffsetMs : now + ORPHAN_KEEP_MS;
      Entry entry = new Entry(each.event(), eraseMs);
      entry.eraseUtcMs = each.eraseUtcMs();
      entry.file = each.file();
      entries.addFirst(entry);
      note(entry);
      lastFile = Math.max(lastFile, each.file());
      if (ledger == null) {
        unsaved.add(entry);
      }
    }
    for (long file : damaged) {
      staleFiles.add(file);
      lastFile = Math.max(lastFile, file);
      dropped++;
      ledgerChanged = true;
    }
    tidy();
  }

  /** What to write now. At the last visit of a run, no running time is charged in advance. */
  synchronized Changes changes(boolean last) {
    tidy();
    long now = clock.elapsedMs();
    Ledger ledger = null;
    if (ledgerChanged || (!entries.isEmpty() && (last || now >= chargedUntilMs))) {
      long advance = entries.isEmpty() ? 0 : (firstEraseElapsedMs - now) / 16;
      advance = Math.max(MIN_ADVANCE_MS, Math.min(advance, MAX_ADVANCE_MS));
      chargedUntilMs = last ? now : now + advance;
      long runMs = chargedUntilMs + runOffsetMs;
      ledger = new Ledger(numbering.stream(), numbering.next(), runMs, expired, dropped);
      numbering.saving();
      ledgerChanged = false;
    }
    List<StoredEvent> write = new ArrayList<>();
    for (Entry entry : unsaved) {
      if (entry.file == Entry.NO_FILE) {
        entry.file = ++lastFile;
      }
      long eraseRunMs = entry.eraseElapsedMs + runOffsetMs;
      write.add(new StoredEvent(entry.file, eraseRunMs, entry.eraseUtcMs(clock), entry.event));
    }
    unsaved.clear();
    Changes changes = new Changes(List.copyOf(staleFiles), ledger, write);
    staleFiles.clear();
    return changes;
  }

  synchronized void ledgerSaved(Ledger ledger) {
    numbering.saved(ledger);
  }

  /** These changes did not reach the disk, so they are due again. */
  synchronized void notSaved(Changes changes) {
    staleFiles.addAll(changes.erase());
    if (changes.ledger() != null) {
      numbering.notSaved(changes.ledger());
      ledgerChanged = true;
    }
    if (!changes.write().isEmpty()) {
      // Files are numbered in this order, and those that have no number yet come last.
      long firstFile = changes.write().stream().mapToLong(StoredEvent::file).min().orElseThrow();
      entries.stream().filter(entry -> entry.file >= firstFile).forEach(unsaved::add);
    }
  }

  private void tidy() {
    boolean dating = anyUndated && clock.utcIsSure();
    if (dating || clock.elapsedMs() >= firstEraseElapsedMs || clock.utcMs() >= firstEraseUtcMs) {
      expire(dating);
    }
    while (entries.size() > limit) {
      dropOne();
    }
    counts = new Counts(entries.size(), expired, dropped);
  }

  private void expire(boolean dating) {
    firstEraseElapsedMs = Long.MAX_VALUE;
    firstEraseUtcMs = Long.MAX_VALUE;
    anyUndated = false;
    for (int left = entries.size(); left > 0; left--) {
      Entry entry = entries.remove();
      // A clock that is set does not age an event of this run: its stored limit is corrected.
      if (dating && entry.eraseUtcMs == Entry.UNDATED) {
        entry.eraseUtcMs = entry.eraseUtcMs(clock);
        unsaved.add(entry);
      }
      if (clock.elapsedMs() >= entry.eraseElapsedMs || clock.utcMs() >= entry.eraseUtcMs) {
        forget(entry);
        expired++;
        ledgerChanged = true;
      } else {
        entries.add(entry);
        note(entry);
      }
    }
  }

  private void dropOne() {
    Entry victim =
        entries.stream().filter(entry -> !entry.isVital()).findFirst().orElse(entries.element());
    entries.remove(victim);
    forget(victim);
    dropped++;
    ledgerChanged = true;
  }

  private void note(Entry entry) {
    firstEraseElapsedMs = Math.min(firstEraseElapsedMs, entry.eraseElapsedMs);
    firstEraseUtcMs = Math.min(firstEraseUtcMs, entry.eraseUtcMs);
    anyUndated |= entry.eraseUtcMs == Entry.UNDATED;
  }

  private void forget(Entry entry) {
    unsaved.remove(entry);
    if (entry.file != Entry.NO_FILE) {
      staleFiles.add(entry.file);
    }
  }
}
