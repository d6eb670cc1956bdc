package ecall.ivs.cli.bus;

import ecall.vehicle.can.Frame;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** The different frames of one message, and where in them something counts up. */
final class FrameSample {
  /** Further frames are left out, unless they repeat one of these. */
  static final int MAX_DIFFERENT = 4096;

  /** A frame, and how often it came. */
  record Seen(Frame frame, long times) {}

  private final Map<ByteBuffer, Seen> byData = new LinkedHashMap<>();
  private final long[] stepsByNibble = new long[2 * Frame.MAX_LENGTH];
  private byte[] previous = {};
  private long frames;

  void add(Frame frame) {
    byte[] data = new byte[frame.length()];
    for (int i = 0; i < data.length; i++) {
      data[i] = (byte) frame.octet(i);
    }
    for (int nibble = 0; nibble < 2 * Math.min(data.length, previous.length); nibble++) {
      int step =
          (data[nibble / 2] >> (nibble % 2 * 4)) - (previous[nibble / 2] >> (nibble % 2 * 4));
      stepsByNibble[nibble] += (step & 0xF) == 1 ? 1 : 0;
    }
    previous = data;
    frames++;
    ByteBuffer key = ByteBuffer.wrap(data);
    Seen before = byData.get(key);
    if (before != null) {
      byData.put(key, new Seen(before.frame(), before.times() + 1));
    } else if (byData.size() < MAX_DIFFERENT) {
      byData.put(key, new Seen(Frame.of(0, false, data), 1));
    }
  }

  long frames() {
    return frames;
  }

  /** Whether the four bits from this one on went up by one in most frames. */
  boolean countsAt(int bit) {
    return bit / 4 < stepsByNibble.length && 2 * stepsByNibble[bit / 4] > frames;
  }

  /** The most frequent come first. The rest are mixed, so that a bad start does not lead. */
  List<Seen> different() {
    List<Seen> seen = new ArrayList<>(byData.values());
    Collections.shuffle(seen, new Random(0));
    seen.sort(Comparator.comparingLong(Seen::times).reversed());
    return seen;
  }
}
