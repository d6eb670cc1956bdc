package ecall.ivs.cli.backend;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;

/**
 * The sequence numbers seen in each stream, as ranges. At its limits it forgets the oldest, so a
 * duplicate may then pass, but a new event is never taken for one.
 */
final class Sequences {
  static final int MAX_STREAMS = 20_000;
  static final int MAX_RANGES = 8;

  /** The result of {@link #see} for a number that was seen before. */
  static final long DUPLICATE = -1;

  private record Stream(String unit, long id) {}

  private final Map<Stream, TreeMap<Long, Long>> streams = new LinkedHashMap<>(16, 0.75f, true);

  /**
   * Notes a number above 0. Returns how many it skips past the highest so far, or {@link
   * #DUPLICATE}.
   */
  long see(String unit, long stream, long sequence) {
    TreeMap<Long, Long> ranges =
        streams.computeIfAbsent(new Stream(unit, stream), key -> new TreeMap<>());
    if (streams.size() > MAX_STREAMS) {
      streams.remove(streams.keySet().iterator().next());
    }
    Map.Entry<Long, Long> below = ranges.floorEntry(sequence);
    if (below != null && sequence <= below.getValue()) {
      return DUPLICATE;
    }
    long skipped = ranges.isEmpty() ? 0 : Math.max(0, sequence - ranges.lastEntry().getValue() - 1);
    long first = below != null && below.getValue() == sequence - 1 ? below.getKey() : sequence;
    Long last = ranges.remove(sequence + 1);
    ranges.put(first, last != null ? last : sequence);
    if (ranges.size() > MAX_RANGES) {
      ranges.pollFirstEntry();
    }
    return skipped;
  }
}
