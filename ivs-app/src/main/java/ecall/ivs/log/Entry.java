package ecall.ivs.log;

import ecall.vehicle.text.Names;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.slf4j.event.Level;
import org.slf4j.helpers.MessageFormatter;

/** One log line, formatted only on the writer's thread. */
@SuppressWarnings("ArrayRecordComponent") // SLF4J's own arguments, never compared.
record Entry(
    long utcMs,
    Level level,
    String logger,
    String pattern,
    @Nullable Object @Nullable [] arguments,
    @Nullable Throwable error) {

  static final int MAX_CHARS = 2_000;
  private static final int MAX_FRAMES = 12;
  private static final int MAX_CAUSES = 4;

  String text() {
    StringBuilder line = new StringBuilder();
    appendTime(line);
    line.append(' ').append(level).append(' ').append(logger).append(": ");
    appendAsText(line, MessageFormatter.basicArrayFormat(pattern, arguments));
    Throwable cause = error;
    for (int depth = 0; cause != null && depth < MAX_CAUSES; depth++) {
      // The message is left out: it may quote a VIN, a position or an MSD.
      line.append("\n  ").append(cause.getClass().getName());
      StackTraceElement[] frames = cause.getStackTrace();
      for (int i = 0; i < Math.min(frames.length, MAX_FRAMES); i++) {
        line.append("\n    at ").append(frames[i]);
      }
      cause = cause.getCause();
    }
    return line.append('\n').toString();
  }

  // DateTimeFormatter would load some sixty classes for this.
  private void appendTime(StringBuilder line) {
    long ofDayMs = Math.floorMod(utcMs, 86_400_000L);
    line.append(LocalDate.ofEpochDay(Math.floorDiv(utcMs, 86_400_000L))).append('T');
    line.append(Long.toString(100 + ofDayMs / 3_600_000), 1, 3).append(':');
    line.append(Long.toString(100 + ofDayMs / 60_000 % 60), 1, 3).append(':');
    line.append(Long.toString(100 + ofDayMs / 1000 % 60), 1, 3).append('.');
    line.append(Long.toString(1000 + ofDayMs % 1000), 1, 4).append('Z');
  }

  /** Outside text can neither start a line of its own nor steer a terminal. */
  private static void appendAsText(StringBuilder line, @Nullable String message) {
    String text = String.valueOf(message);
    line.append(Names.printable(text.substring(0, Math.min(text.length(), MAX_CHARS))));
    if (text.length() > MAX_CHARS) {
      line.append("...");
    }
  }
}
