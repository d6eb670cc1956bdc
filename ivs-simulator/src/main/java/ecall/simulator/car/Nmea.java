package ecall.simulator.car;

import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;

/** Writes what a receiver says in one epoch: an RMC and a GGA sentence. */
final class Nmea {
  private static final double KNOTS_PER_METRE_PER_SECOND = 3600 / 1852.0;
  private static final DateTimeFormatter TIME = utc("HHmmss.SS");
  private static final DateTimeFormatter DATE = utc("ddMMyy");

  private Nmea() {}

  static String fix(Place place, Instant now) {
    String where =
        angle(place.latitude(), "%02d", "NS") + "," + angle(place.longitude(), "%03d", "EW");
    double knots = place.metresPerSecond() * KNOTS_PER_METRE_PER_SECOND;
    String motion =
        knots == 0 ? "0.00," : String.format(Locale.ROOT, "%.2f,%.1f", knots, place.heading());
    String time = TIME.format(now);
    return sentence("GNRMC", time, "A", where, motion, DATE.format(now), ",,A")
        + sentence("GNGGA", time, where, "1,12,0.8,310.0,M,46.5,M,,");
  }

  static String noFix(Instant now) {
    String time = TIME.format(now);
    return sentence("GNRMC", time, "V,,,,,,", DATE.format(now), ",,N")
        + sentence("GNGGA", time, ",,,,0,00,99.99,,,,,,");
  }

  private static String angle(double degrees, String wholeFormat, String hemispheres) {
    long units = Math.round(Math.abs(degrees) * 6_000_000);
    return String.format(
        Locale.ROOT,
        wholeFormat + "%02d.%05d,%c",
        units / 6_000_000,
        units / 100_000 % 60,
        units % 100_000,
        hemispheres.charAt(degrees < 0 ? 1 : 0));
  }

  private static String sentence(String... fields) {
    String body = String.join(",", fields);
    int checksum = body.chars().reduce(0, (sum, c) -> sum ^ c);
    return String.format(Locale.ROOT, "$%s*%02X\r\n", body, checksum);
  }

  private static DateTimeFormatter utc(String pattern) {
    return DateTimeFormatter.ofPattern(pattern, Locale.ROOT).withZone(ZoneOffset.UTC);
  }
}
