package ecall.ivs.cli.fleet;

import ecall.ivs.cli.backend.Summary;
import ecall.ivs.fleet.v1.Event;
import ecall.ivs.fleet.v1.Status;
import ecall.vehicle.text.Names;
import java.time.Instant;
import java.util.HexFormat;
import java.util.Locale;

/** Output for people. An event has its own time, and anything else the time of its arrival. */
final class TableLines implements Lines {
  @Override
  public String heading() {
    return row("TIME", "UNIT", "INCIDENT", "SEQ", "WHAT");
  }

  @Override
  public String status(Instant received, String unit, Status status) {
    return row(time(received), unit, "-", "-", Summary.of(status));
  }

  @Override
  public String event(Instant received, String unit, Event event) {
    // The low half of the id tells a unit's incidents apart.
    String incident =
        event.hasWarning() ? "-" : HexFormat.of().toHexDigits((int) event.getIncidentId());
    return row(
        time(Instant.ofEpochMilli(event.getUtcMs())),
        unit,
        incident,
        Long.toString(event.getSequence()),
        Summary.of(event));
  }

  @Override
  public String gap(Instant received, String unit, long stream, long first, long last) {
    String missing =
        first == last ? "event " + first + " is" : "events " + first + " to " + last + " are";
    return row(time(received), unit, "-", "-", "GAP: " + missing + " missing");
  }

  private static String time(Instant time) {
    return Instant.ofEpochSecond(time.getEpochSecond()).toString();
  }

  private static String row(String time, String unit, String incident, String number, String what) {
    return String.format(
        Locale.ROOT,
        "%-20s  %-12s  %-8s  %4s  %s",
        time,
        Names.printable(unit),
        incident,
        number,
        what);
  }
}
