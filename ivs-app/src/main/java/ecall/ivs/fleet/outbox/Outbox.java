package ecall.ivs.fleet.outbox;

import ecall.ivs.fleet.v1.Event;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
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
 *
 * <p>An event is erased by running time or by the date, whichever comes first. A board may boot
 * with any date, so in the first minute only a date from GNSS erases. An event that the system's
 * clock calls too old is neither sent nor erased in that time.
 */
public final class Outbox {
  // The ledger counts running time in advance, so a power cut can only shorten an event's life.
  private static final long MIN_ADVANCE_MS = 250;
  private static final long MAX_ADVANCE_MS = 60_000;
  // An event whose age is unknown, as without a ledger, is kept for this long.
  private static final long UNKNOWN_AGE_KEEP_MS = 300_000;
  private static final long GNSS_WAIT_MS = 60_000;
  // Well above the longest time that an event is kept: a later limit came from a wrong clock.
  private static final long IMPOSSIBLE_KEEP_MS = 24 * 3_600_000;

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
  private final long systemClockCountsFromMs;
  private boolean awaitingGnss;
  private boolean restoredBefore;
  private boolean ledgerChanged;
  private long countedUntilMs;
  private long runOffsetMs;
  private long lastFile;
  private long expired;
  private long dropped;
  private volatile Counts counts = new Counts(0, 0, 0);

  public Outbox(int limit, Clock clock, LongSupplier randomStreams) {
    this.limit = limit;
    this.clock = clock;
    numbering = new Numbering(randomStreams);
    countedUntilMs = clock.elapsedMs();
    systemClockCountsFromMs = clock.elapsedMs() + GNSS_WAIT_MS;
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
    if (event.hasResumed()) {
      resume(entry);
    }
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
    Entry first = firstToSend();
    return first == null || numbering.isHeld(first.event) ? null : first.event;
  }

  /** Whether an event waits for nothing but the broker or the disk. */
  public synchronized boolean hasEventToSend() {
    tidy();
    return firstToSend() != null;
  }

  private @Nullable Entry firstToSend() {
    long utcMs = clock.utcMs();
    for (Entry entry : entries) {
      if (utcMs < entry.limitUtcMs()) {
        return entry;
      }
    }
    return null;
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
    long elapsed = Math.min(firstEraseElapsedMs, countedUntilMs) - clock.elapsedMs();
    long byDate = firstEraseUtcMs - Math.max(0, clock.utcMs());
    if (!dateCounts()) {
      byDate = Math.max(byDate, systemClockCountsFromMs - clock.elapsedMs());
    }
    return Math.max(0, Math.min(elapsed, byDate));
  }

  /**
   * Takes in what a disk holds. It goes before anything that was added meanwhile. This is called
   * again when another disk appears in its place, and what is in memory is then written to that.
   */
  synchronized void restore(@Nullable Ledger ledger, List<StoredEvent> stored, List<Long> damaged) {
    long now = clock.elapsedMs();
    Set<List<Long>> known = leaveDisk();
    if (ledger != null) {
      numbering.resume(ledger, entries);
      runOffsetMs = ledger.runMs() - now;
      // A disk that comes back holds counts that were taken in before.
      expired = restoredBefore ? Math.max(expired, ledger.expired()) : expired + ledger.expired();
      dropped = restoredBefore ? Math.max(dropped, ledger.dropped()) : dropped + ledger.dropped();
      restoredBefore = true;
    }
    List<Entry> resumes = entries.stream().filter(entry -> entry.event.hasResumed()).toList();
    for (int i = stored.size() - 1; i >= 0; i--) {
      StoredEvent each = stored.get(i);
      lastFile = Math.max(lastFile, each.file());
      if (known.contains(List.of(each.event().getStream(), each.event().getSequence()))) {
        staleFiles.add(each.file());
        continue;
      }
      long eraseMs = ledger != null ? each.eraseRunMs() - runOffsetMs : now + UNKNOWN_AGE_KEEP_MS;
      Entry entry = new Entry(each.event(), eraseMs);
      entry.origin = Entry.Origin.EARLIER_RUN;
      entry.eraseUtcMs = each.eraseUtcMs();
      entry.file = each.file();
      entries.addFirst(entry);
      note(entry);
      if (ledger == null) {
        unsaved.add(entry);
      }
    }
    resumes.stream().filter(entry -> entry.origin == Entry.Origin.THIS_RUN).forEach(this::resume);
    awaitingGnss |= !stored.isEmpty();
    for (long file : damaged) {
      staleFiles.add(file);
      lastFile = Math.max(lastFile, file);
      dropped++;
      ledgerChanged = true;
    }
    tidy();
  }

  /** Marks all entries as not written, and returns the stream and sequence of each. */
  private Set<List<Long>> leaveDisk() {
    numbering.leaveDisk(entries);
    staleFiles.clear();
    unsaved.clear();
    Set<List<Long>> known = new HashSet<>();
    for (Entry entry : entries) {
      entry.file = Entry.NO_FILE;
      unsaved.add(entry);
      known.add(List.of(entry.event.getStream(), entry.event.getSequence()));
    }
    ledgerChanged |= !entries.isEmpty();
    return known;
  }

  /** The incident of this event goes on, so its stored events last as long as this one. */
  private void resume(Entry resumed) {
    for (Entry entry : entries) {
      if (entry.origin == Entry.Origin.EARLIER_RUN
          && entry.event.getIncidentId() == resumed.event.getIncidentId()) {
        entry.origin = Entry.Origin.RESUMED;
        entry.eraseElapsedMs = Math.min(entry.eraseElapsedMs, resumed.eraseElapsedMs);
      }
    }
    expire();
  }

  /** What to write now. At the last visit of a run, no running time is counted in advance. */
  synchronized Changes changes(boolean last) {
    tidy();
    long now = clock.elapsedMs();
    Ledger ledger = null;
    if (ledgerChanged || (!entries.isEmpty() && (last || now >= countedUntilMs))) {
      long advance = entries.isEmpty() ? 0 : (firstEraseElapsedMs - now) / 16;
      advance = Math.max(MIN_ADVANCE_MS, Math.min(advance, MAX_ADVANCE_MS));
      countedUntilMs = last ? now : now + advance;
      long runMs = countedUntilMs + runOffsetMs;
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
    if ((awaitingGnss && clock.utcIsSure())
        || clock.elapsedMs() >= firstEraseElapsedMs
        || (clock.utcMs() >= firstEraseUtcMs && dateCounts())) {
      expire();
    }
    while (entries.size() > limit) {
      dropOne();
    }
    counts = new Counts(entries.size(), expired, dropped);
  }

  private boolean dateCounts() {
    return clock.utcIsSure() || clock.elapsedMs() >= systemClockCountsFromMs;
  }

  /** Sets right the limit of an entry that was stored by a wrong clock. */
  private void correct(Entry entry) {
    if (entry.eraseUtcMs == Entry.UNDATED) {
      entry.eraseUtcMs = entry.eraseUtcMs(clock);
      unsaved.add(entry);
    } else if (entry.origin == Entry.Origin.EARLIER_RUN
        && entry.eraseUtcMs - IMPOSSIBLE_KEEP_MS > clock.utcMs()) {
      entry.eraseUtcMs = clock.utcMs() + UNKNOWN_AGE_KEEP_MS;
      unsaved.add(entry);
    }
  }

  private void expire() {
    firstEraseElapsedMs = Long.MAX_VALUE;
    firstEraseUtcMs = Long.MAX_VALUE;
    awaitingGnss = false;
    long elapsedMs = clock.elapsedMs();
    long utcMs = dateCounts() ? clock.utcMs() : Long.MIN_VALUE;
    for (int left = entries.size(); left > 0; left--) {
      Entry entry = entries.remove();
      if (clock.utcIsSure()) {
        correct(entry);
      }
      if (elapsedMs >= entry.eraseElapsedMs || utcMs >= entry.limitUtcMs()) {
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
    firstEraseUtcMs = Math.min(firstEraseUtcMs, entry.limitUtcMs());
    awaitingGnss |= entry.eraseUtcMs == Entry.UNDATED || !clock.utcIsSure();
  }

  private void forget(Entry entry) {
    unsaved.remove(entry);
    if (entry.file != Entry.NO_FILE) {
      staleFiles.add(entry.file);
    }
  }
}
