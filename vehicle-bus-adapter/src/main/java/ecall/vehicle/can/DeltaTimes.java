package ecall.vehicle.can;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Tells the times of {@code candump -td}, each since the frame before, from those of {@code -tz},
 * each since the first frame. Both are written like {@code (000.250000)}, but only the second kind
 * keeps growing.
 */
final class DeltaTimes {
  /** How many lines {@link #areIn} needs to be sure. */
  static final int SAMPLE_LINES = 16;

  private static final Pattern TIME = Pattern.compile("\\((\\d{3,6})\\.(\\d{6})\\)");

  private DeltaTimes() {}

  /** Whether these first lines of a recording give the time between frames. */
  static boolean areIn(String lines) {
    List<Long> times = new ArrayList<>();
    for (Matcher time = TIME.matcher(lines); time.find(); ) {
      long micros = Long.parseLong(time.group(1) + time.group(2));
      // Both kinds start with 0.
      if (micros > 0 || !times.isEmpty()) {
        times.add(micros);
      }
    }
    if (times.size() < 2) {
      return false;
    }
    // The frames of two interfaces may be a little out of order, so some steps back prove nothing.
    long back = 0;
    for (int i = 1; i < times.size(); i++) {
      back += Math.max(0, times.get(i - 1) - times.get(i));
    }
    int last = times.size() - 1;
    // One long pause at the end of the sample is not growth.
    long end = last < 4 ? times.get(last) : Math.min(times.get(last), times.get(last - 1));
    return end - times.get(0) <= 2 * back;
  }
}
