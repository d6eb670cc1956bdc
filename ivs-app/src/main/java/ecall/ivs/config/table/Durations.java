package ecall.ivs.config.table;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Durations as people write them: {@code 500ms}, {@code 1.5s}, {@code 2 min}, {@code 1h30m}. */
public final class Durations {
  private static final List<String> UNITS = List.of("ms", "s", "sec", "m", "min", "h", "d");
  private static final long[] UNIT_MS = {1, 1000, 1000, 60_000, 60_000, 3_600_000, 86_400_000};
  private static final int MAX_LENGTH = 32;

  private Durations() {}

  /** Null if the text is no duration. */
  static @Nullable Duration parse(String written) {
    String text = written.trim().toLowerCase(Locale.ROOT);
    if (text.isEmpty() || text.length() > MAX_LENGTH) {
      return null;
    }
    double totalMs = 0;
    for (int at = 0; at < text.length(); ) {
      int whole = run(text, at, '0', '9');
      int end = text.startsWith(".", whole) ? run(text, whole + 1, '0', '9') : whole;
      int unitStart = run(text, end, ' ', ' ');
      int unitEnd = run(text, unitStart, 'a', 'z');
      int unit = UNITS.indexOf(text.substring(unitStart, unitEnd));
      if (whole == at || end == whole + 1 || unit < 0) {
        return null;
      }
      totalMs += Double.parseDouble(text.substring(at, end)) * UNIT_MS[unit];
      at = run(text, unitEnd, ' ', ' ');
    }
    return Duration.ofMillis(Math.round(totalMs));
  }

  private static int run(String text, int start, char low, char high) {
    int at = start;
    while (at < text.length() && text.charAt(at) >= low && text.charAt(at) <= high) {
      at++;
    }
    return at;
  }

  /** The duration in the largest unit, up to hours, that gives a whole number. */
  public static String format(Duration duration) {
    long ms = duration.toMillis();
    if (ms % 1000 != 0) {
      return ms + "ms";
    }
    if (ms == 0 || ms % 60_000 != 0) {
      return ms / 1000 + "s";
    }
    return ms % 3_600_000 != 0 ? ms / 60_000 + "m" : ms / 3_600_000 + "h";
  }
}
