package ecall.ivs.log;

import ecall.ivs.time.Clocks;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.slf4j.Marker;
import org.slf4j.event.Level;
import org.slf4j.helpers.LegacyAbstractLogger;

/** Filters by the level in {@code IVS_LOG}, and hands the rest to the {@link LogWriter}. */
final class LineLogger extends LegacyAbstractLogger {
  private static final long serialVersionUID = 1L;
  private static final Level WANTED = level(System.getenv("IVS_LOG"));

  private final int least;

  LineLogger(String name) {
    this.name = name.substring(name.lastIndexOf('.') + 1);
    // A library's chatter could hold a payload, so only its errors pass.
    boolean ours = name.startsWith("ecall.") || name.indexOf('.') < 0;
    least = (ours ? WANTED : Level.ERROR).toInt();
  }

  private static Level level(@Nullable String setting) {
    return switch (setting == null ? "" : setting.trim().toLowerCase(Locale.ROOT)) {
      case "debug", "trace" -> Level.DEBUG;
      case "warn" -> Level.WARN;
      case "error" -> Level.ERROR;
      default -> Level.INFO;
    };
  }

  @Override
  public boolean isTraceEnabled() {
    return false;
  }

  @Override
  public boolean isDebugEnabled() {
    return Level.DEBUG.toInt() >= least;
  }

  @Override
  public boolean isInfoEnabled() {
    return Level.INFO.toInt() >= least;
  }

  @Override
  public boolean isWarnEnabled() {
    return Level.WARN.toInt() >= least;
  }

  @Override
  public boolean isErrorEnabled() {
    return true;
  }

  @Override
  protected @Nullable String getFullyQualifiedCallerName() {
    return null;
  }

  @Override
  protected void handleNormalizedLoggingCall(
      Level level,
      @Nullable Marker marker,
      String pattern,
      @Nullable Object @Nullable [] arguments,
      @Nullable Throwable error) {
    LogWriter.STANDARD_ERROR.offer(
        new Entry(Clocks.systemUtcMs(), level, name, pattern, arguments, error));
  }
}
