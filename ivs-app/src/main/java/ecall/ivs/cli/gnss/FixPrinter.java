package ecall.ivs.cli.gnss;

import com.google.gson.stream.JsonWriter;
import ecall.ivs.text.Spelling;
import ecall.vehicle.gnss.Fix;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.OptionalDouble;
import java.util.function.Consumer;

/** Prints fixes as a table or as JSON lines. What a fix lacks is blank, or left out. */
final class FixPrinter implements Consumer<Fix> {
  private static final String[] HEADINGS = {
    "DATE", "UTC", "LATITUDE", "LONGITUDE", "KM/H", "COURSE", "+/- M", "SATS", "QUALITY"
  };
  private static final int[] WIDTHS = {10, 14, 13, 14, 7, 8, 8, 6, 12};
  private static final int LAST_MINUTE = 24 * 60 - 1;

  private final PrintWriter out;
  private final boolean json;
  private long fixes;

  FixPrinter(PrintWriter out, boolean json) {
    this.out = out;
    this.json = json;
  }

  long fixes() {
    return fixes;
  }

  @Override
  public void accept(Fix fix) {
    if (json) {
      try {
        object(fix);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    } else {
      if (fixes == 0) {
        row(HEADINGS);
      }
      row(
          date(fix),
          time(fix),
          decimal(fix.latitude(), 7).toPlainString(),
          decimal(fix.longitude(), 7).toPlainString(),
          cell(fix.speedMetresPerSecond(), 3.6),
          cell(fix.courseDegrees(), 1),
          cell(fix.accuracyMetres(), 1),
          fix.satellites().isPresent() ? Integer.toString(fix.satellites().getAsInt()) : "",
          quality(fix));
    }
    fixes++;
  }

  private void row(String... cells) {
    StringBuilder line = new StringBuilder();
    for (int i = 0; i < cells.length; i++) {
      line.append(" ".repeat(Math.max(i == 0 ? 0 : 1, WIDTHS[i] - cells[i].length())));
      line.append(cells[i]);
    }
    out.append(line).append('\n');
  }

  private void object(Fix fix) throws IOException {
    JsonWriter object = new JsonWriter(out).beginObject();
    number(object, "lat", OptionalDouble.of(fix.latitude()), 9);
    number(object, "lon", OptionalDouble.of(fix.longitude()), 9);
    if (fix.epochDay().isPresent()) {
      object.name("date").value(date(fix));
    }
    if (fix.timeOfDayMs().isPresent()) {
      object.name("time").value(time(fix));
    }
    object.name("quality").value(quality(fix));
    number(object, "speed", fix.speedMetresPerSecond(), 3);
    number(object, "course", fix.courseDegrees(), 3);
    number(object, "accuracy", fix.accuracyMetres(), 2);
    number(object, "hdop", fix.hdop(), 2);
    number(object, "altitude", fix.altitudeMetres(), 3);
    if (fix.satellites().isPresent()) {
      object.name("satellites").value(fix.satellites().getAsInt());
    }
    object.endObject();
    out.append('\n');
  }

  private static void number(JsonWriter object, String name, OptionalDouble value, int decimals)
      throws IOException {
    if (value.isPresent()) {
      BigDecimal rounded = decimal(value.getAsDouble(), decimals);
      object.name(name).jsonValue(rounded.stripTrailingZeros().toPlainString());
    }
  }

  private static String cell(OptionalDouble value, double factor) {
    return value.isPresent() ? decimal(value.getAsDouble() * factor, 1).toPlainString() : "";
  }

  private static BigDecimal decimal(double value, int decimals) {
    return BigDecimal.valueOf(Math.round(value * Math.pow(10, decimals)), decimals);
  }

  private static String quality(Fix fix) {
    return Spelling.of(fix.quality());
  }

  private static String date(Fix fix) {
    return fix.epochDay().isPresent()
        ? LocalDate.ofEpochDay(fix.epochDay().getAsInt()).toString()
        : "";
  }

  /** LocalTime cannot be used, because it has no leap second. */
  private static String time(Fix fix) {
    if (fix.timeOfDayMs().isEmpty()) {
      return "";
    }
    int minutes = Math.min(fix.timeOfDayMs().getAsInt() / 60_000, LAST_MINUTE);
    int ms = fix.timeOfDayMs().getAsInt() - minutes * 60_000;
    return two(minutes / 60)
        + ":"
        + two(minutes % 60)
        + ":"
        + two(ms / 1000)
        + "."
        + Integer.toString(1000 + ms % 1000).substring(1);
  }

  private static String two(int value) {
    return (value < 10 ? "0" : "") + value;
  }
}
