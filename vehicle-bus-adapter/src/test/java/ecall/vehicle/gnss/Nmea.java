package ecall.vehicle.gnss;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Writes sentences for the tests. */
final class Nmea {
  private Nmea() {}

  /** Each body with its dollar sign, checksum and line end. */
  static String lines(String... bodies) {
    StringBuilder text = new StringBuilder();
    for (String body : bodies) {
      int checksum = body.chars().reduce(0, (a, b) -> a ^ b);
      text.append(String.format(Locale.ROOT, "$%s*%02X\r\n", body, checksum));
    }
    return text.toString();
  }

  static String time(long ms) {
    return String.format(
        Locale.ROOT, "%02d%02d%06.3f", ms / 3_600_000 % 24, ms / 60_000 % 60, ms % 60_000 / 1e3);
  }

  static String place(double latitude, double longitude) {
    return angle(latitude, "%02d", latitude < 0 ? "S" : "N")
        + ","
        + angle(longitude, "%03d", longitude < 0 ? "W" : "E");
  }

  private static String angle(double degrees, String format, String side) {
    long micros = Math.round(Math.abs(degrees) * 60e6);
    return String.format(
        Locale.ROOT, format + "%09.6f,%s", micros / 60_000_000, micros % 60_000_000 / 1e6, side);
  }

  static List<Fix> decode(String text) {
    List<Fix> fixes = new ArrayList<>();
    NmeaDecoder decoder = new NmeaDecoder(fixes::add);
    decoder.feed(text.getBytes(ISO_8859_1), 0, text.length());
    decoder.finish();
    return fixes;
  }
}
