package ecall.simulator.timeline;

import ecall.simulator.timeline.Entry.Level;
import ecall.simulator.timeline.Entry.Source;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.EnumMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;

/** The latest entries. Each level has its own limit, so polls never displace a step. */
public final class Timeline {
  static final int MAX_ENTRIES_PER_LEVEL = 10_000;
  static final int MAX_TEXT_CHARS = 2_000;

  private final long startNanos = System.nanoTime();
  private final Map<Level, Deque<Entry>> entries = new EnumMap<>(Level.class);
  private long sequence;

  /** Adds a step of the story. */
  public void step(Source source, String text) {
    add(source, Level.STEP, text, "");
  }

  /** Adds an entry. Its texts are cut to a limit, and made safe for a terminal. */
  public synchronized void add(Source source, Level level, String text, String detail) {
    Deque<Entry> room = entries.computeIfAbsent(level, unused -> new ArrayDeque<>());
    if (room.size() == MAX_ENTRIES_PER_LEVEL) {
      room.removeFirst();
    }
    Instant time = Instant.now().truncatedTo(ChronoUnit.MILLIS);
    room.add(new Entry(++sequence, elapsedMs(), time, source, level, plain(text), plain(detail)));
  }

  /** The time since the bench was set up. */
  public long elapsedMs() {
    return (System.nanoTime() - startNanos) / 1_000_000;
  }

  /** The entries that came after the one with this sequence number, in order; 0 gives all. */
  public synchronized List<Entry> after(long seen) {
    List<Entry> later = new ArrayList<>();
    for (Deque<Entry> room : entries.values()) {
      for (Iterator<Entry> each = room.descendingIterator(); each.hasNext(); ) {
        Entry entry = each.next();
        if (entry.sequence() <= seen) {
          break;
        }
        later.add(entry);
      }
    }
    later.sort(Comparator.comparingLong(Entry::sequence));
    return later;
  }

  private static String plain(String text) {
    StringBuilder plain = new StringBuilder();
    text.codePoints()
        .limit(MAX_TEXT_CHARS)
        .map(c -> Character.isISOControl(c) || Character.getType(c) == Character.FORMAT ? '?' : c)
        .forEach(plain::appendCodePoint);
    return plain.toString();
  }
}
