package ecall.ivs.cli.msdtext;

import static java.util.stream.Collectors.joining;

import ecall.ivs.text.Spelling;
import ecall.msd.AdditionalData;
import ecall.msd.EraGlonassData;
import ecall.msd.EraGlonassData.CoordinateSystem;
import ecall.msd.EuroNcapIncident;
import ecall.msd.Msd;
import ecall.msd.MsdFormatException;
import ecall.msd.Offset;
import ecall.msd.Position;
import ecall.msd.Propulsion;
import ecall.msd.VehicleType;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Instant;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** An MSD as a dispatcher would read it, with what matters most first. */
public final class MsdText {
  private static final String UNKNOWN = "unknown";
  private static final int LABEL_WIDTH = 17;
  private static final List<String> COMPASS =
      List.of("N NNE NE ENE E ESE SE SSE S SSW SW WSW W WNW NW NNW".split(" ", -1));

  private MsdText() {}

  /** The rows as aligned lines, each with its line end. */
  public static String format(Msd msd) {
    StringBuilder text = new StringBuilder();
    rows(msd)
        .forEach(
            (label, value) ->
                text.append(label)
                    .append(" ".repeat(LABEL_WIDTH - label.length()))
                    .append(value)
                    .append('\n'));
    return text.toString();
  }

  /** Labels and their values, in reading order. */
  public static Map<String, String> rows(Msd msd) {
    Map<String, String> rows = new LinkedHashMap<>();
    rows.put(
        "Call",
        (msd.testCall() ? "test, " : "EMERGENCY, ") + (msd.automatic() ? "automatic" : "manual"));
    rows.put("Time", msd.time().map(MsdText::utc).orElse(UNKNOWN));
    rows.put("Position", position(msd));
    msd.position()
        .ifPresent(
            at ->
                rows.put(
                    "Map", "geo:" + degrees(at.latitudeMas()) + "," + degrees(at.longitudeMas())));
    rows.put("Heading", heading(msd));
    addRecentLocations(msd, rows);
    rows.put("Vehicle", vehicle(msd.vehicleType()));
    rows.put("VIN", msd.vin().toString());
    String propulsion = msd.propulsion().stream().map(Propulsion::label).collect(joining(", "));
    rows.put("Propulsion", propulsion.isEmpty() ? UNKNOWN : propulsion);
    rows.put("Occupants", msd.occupants().isPresent() ? "" + msd.occupants().getAsInt() : UNKNOWN);
    rows.put("Message", msd.messageId() + ", MSD version " + msd.version());
    msd.additionalData().ifPresent(data -> addAdditionalData(data, rows));
    return rows;
  }

  private static String words(Enum<?> constant) {
    return Spelling.of(constant).replace('-', ' ');
  }

  private static String utc(Instant time) {
    return time.toString().replace("T", " ").replace("Z", " UTC");
  }

  private static String position(Msd msd) {
    if (msd.position().isPresent()) {
      return place(msd.position().get())
          + (msd.positionTrusted() ? " (trusted)" : " (NOT trusted)");
    }
    boolean invalid = msd.latitudeMas() != Msd.UNKNOWN_MAS || msd.longitudeMas() != Msd.UNKNOWN_MAS;
    return invalid ? invalid(msd.latitudeMas() + ", " + msd.longitudeMas() + " mas") : UNKNOWN;
  }

  private static String heading(Msd msd) {
    if (msd.direction().isPresent()) {
      int degrees = msd.direction().get().degrees();
      return degrees
          + " degrees ("
          + COMPASS.get((int) Math.round(degrees / 22.5) % COMPASS.size())
          + ")";
    }
    return msd.directionOctet() == Msd.UNKNOWN_OCTET ? UNKNOWN : invalid("" + msd.directionOctet());
  }

  private static String invalid(String wireValue) {
    return UNKNOWN + " (the invalid value " + wireValue + " was sent)";
  }

  private static void addRecentLocations(Msd msd, Map<String, String> rows) {
    List<Position> positions = msd.recentPositions();
    List<Offset> offsets =
        List.of(msd.recentN1().orElse(Offset.ZERO), msd.recentN2().orElse(Offset.ZERO));
    for (int i = 0; i < positions.size(); i++) {
      boolean still = offsets.get(i).equals(Offset.ZERO);
      rows.put(
          i == 0 ? "Earlier (N1)" : "Before that (N2)",
          place(positions.get(i)) + (still ? " (not moved, or not recorded)" : ""));
    }
  }

  private static String place(Position at) {
    return degrees(Math.abs(at.latitudeMas()))
        + (at.latitudeMas() < 0 ? " S, " : " N, ")
        + degrees(Math.abs(at.longitudeMas()))
        + (at.longitudeMas() < 0 ? " W" : " E");
  }

  /** Six decimals are a tenth of a metre. */
  private static String degrees(int mas) {
    return BigDecimal.valueOf(mas)
        .divide(BigDecimal.valueOf(3_600_000), 6, RoundingMode.HALF_UP)
        .toPlainString();
  }

  private static String vehicle(VehicleType type) {
    String kind =
        switch (type) {
          case M1 -> "passenger car";
          case M2, M3 -> "bus or coach";
          case N1 -> "light goods vehicle";
          case N2, N3 -> "heavy goods vehicle";
          case L1E, L2E -> "moped";
          case L3E -> "motorcycle";
          case L4E -> "motorcycle with sidecar";
          case L5E -> "powered tricycle";
          case L6E, L7E -> "quadricycle";
          case O -> "trailer";
          case R -> "agricultural trailer";
          case S -> "towed agricultural machinery";
          case T -> "tractor";
          case G -> "off-road vehicle";
          case SA -> "motor caravan";
          case SB -> "armoured vehicle";
          case SC -> "ambulance";
          case SD -> "hearse";
          case OTHER -> "no listed category";
          case UNKNOWN -> "a category from a later version";
        };
    return type.label() + " (" + kind + ")";
  }

  private static void addAdditionalData(AdditionalData data, Map<String, String> rows) {
    String hex = HexFormat.of().withUpperCase().formatHex(data.data());
    rows.put("Additional data", "OID " + data.oid() + ": " + (hex.isEmpty() ? "empty" : hex));
    try {
      EuroNcapIncident.from(data).ifPresent(incident -> addEuroNcap(incident, rows));
      EraGlonassData.from(data).ifPresent(parts -> addEraGlonass(parts, rows));
    } catch (MsdFormatException e) {
      rows.put("Unreadable", "the additional data: " + e.getMessage());
    }
  }

  private static void addEuroNcap(EuroNcapIncident incident, Map<String, String> rows) {
    rows.put("Format", "Euro NCAP");
    rows.put("Impact", words(incident.impact()));
    rows.put("Rollover", incident.rollover().map(rolled -> rolled ? "yes" : "no").orElse(UNKNOWN));
    rows.put(
        "Delta-v",
        "x "
            + incident.deltaVx()
            + ", y "
            + incident.deltaVy()
            + " km/h (sensor range "
            + incident.rangeLimit()
            + ")");
  }

  private static void addEraGlonass(EraGlonassData parts, Map<String, String> rows) {
    rows.put("Format", "ERA-GLONASS");
    parts.severity().ifPresent(severity -> rows.put("Severity", severity + " of 2047"));
    addFlags("Crash", parts.crash(), rows);
    addFlags("Unit faults", parts.diagnostics(), rows);
    rows.put("Coordinates", parts.coordinateSystem() == CoordinateSystem.PZ90 ? "PZ-90" : "WGS 84");
  }

  private static void addFlags(
      String label, Map<? extends Enum<?>, Boolean> flags, Map<String, String> rows) {
    String set =
        flags.entrySet().stream()
            .filter(Map.Entry::getValue)
            .map(flag -> words(flag.getKey()))
            .collect(joining(", "));
    if (!flags.isEmpty()) {
      rows.put(label, set.isEmpty() ? "none reported" : set);
    }
  }
}
