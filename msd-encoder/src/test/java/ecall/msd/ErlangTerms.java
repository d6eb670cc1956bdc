package ecall.msd;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Values as the Erlang maps that MinimumSet.asn describes, written from the public API alone. */
final class ErlangTerms {
  private ErlangTerms() {}

  static String message(Msd msd) {
    return message(msd, Set.of(Propulsion.values()));
  }

  /** Only the listed stores are named, as true or as false. */
  static String message(Msd msd, Set<Propulsion> listed) {
    List<String> report = new ArrayList<>();
    report.add("counter=>" + msd.messageId());
    report.add(
        "flags=>"
            + map(
                "byVehicle=>" + msd.automatic(),
                "drill=>" + msd.testCall(),
                "reliable=>" + msd.positionTrusted()));
    report.add("category=>cat" + msd.vehicleType());
    report.add("chassis=>\"" + msd.vin() + "\"");
    report.add(
        "energy=>"
            + map(
                listed.stream()
                    .sorted()
                    .map(kind -> "has" + kind + "=>" + msd.propulsion().contains(kind))
                    .toList()));
    report.add(
        "moment=>"
            + map(
                "epoch=>" + msd.timestamp(),
                "north=>" + msd.latitudeMas(),
                "east=>" + msd.longitudeMas(),
                "course=>" + msd.directionOctet()));
    msd.recentN1().ifPresent(offset -> report.add("earlier=>" + step(offset)));
    msd.recentN2().ifPresent(offset -> report.add("earliest=>" + step(offset)));
    msd.occupantsOctet().ifPresent(count -> report.add("people=>" + count));
    List<String> message = new ArrayList<>(List.of("report=>" + map(report)));
    msd.additionalData()
        .ifPresent(
            data ->
                message.add(
                    "annex=>"
                        + map(
                            "kind=>{" + data.oid().replace('.', ',') + "}",
                            "payload=>" + binary(data.data()))));
    return map(message);
  }

  static String euroNcap(EuroNcapIncident incident) {
    List<String> fields = new ArrayList<>();
    fields.add("hit=>at" + incident.impact().name().replace("_", ""));
    incident.rollover().ifPresent(rolled -> fields.add("rolled=>" + rolled));
    fields.add(
        "speedChange=>"
            + map(
                "limit=>" + incident.rangeLimit(),
                "along=>" + incident.deltaVx(),
                "across=>" + incident.deltaVy()));
    return map(fields);
  }

  static String eraGlonass(EraGlonassData data) {
    List<String> fields = new ArrayList<>();
    data.severity().ifPresent(severity -> fields.add("severity=>" + severity));
    addFlags(fields, "faults", data.diagnostics());
    addFlags(fields, "crash", data.crash());
    if (data.format() == 2) {
      fields.add(
          data.coordinateSystem() == EraGlonassData.CoordinateSystem.PZ90
              ? "datum=>pz90"
              : "datum=>wgs84");
    }
    return map(fields);
  }

  static String binary(byte[] octets) {
    return octets.length == 0
        ? " <<>>"
        : " <<16#" + Samples.HEX.formatHex(octets) + ":" + 8 * octets.length + ">>";
  }

  private static void addFlags(
      List<String> fields, String name, Map<? extends Enum<?>, Boolean> flags) {
    if (!flags.isEmpty()) {
      fields.add(
          name
              + "=>"
              + map(
                  flags.entrySet().stream()
                      .map(flag -> "f" + flag.getKey().ordinal() + "=>" + flag.getValue())
                      .toList()));
    }
  }

  private static String step(Offset offset) {
    return map("north=>" + offset.north(), "east=>" + offset.east());
  }

  private static String map(String... fields) {
    return map(List.of(fields));
  }

  private static String map(List<String> fields) {
    return fields.stream().collect(joining(",", "#{", "}"));
  }
}
