package ecall.ivs.cli.msdtext;

import com.google.gson.JsonObject;
import ecall.ivs.cli.hex.PastedHex;
import ecall.msd.AdditionalData;
import ecall.msd.EraGlonassData;
import ecall.msd.EraGlonassData.CoordinateSystem;
import ecall.msd.EraGlonassData.Crash;
import ecall.msd.EraGlonassData.Diagnostic;
import ecall.msd.EuroNcapIncident;
import ecall.msd.EuroNcapIncident.Impact;
import ecall.msd.MsdFormatException;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.Stream;

/** Additional data as JSON: its OID and hex, and beside them the typed form if it has one. */
final class AdditionalDataJson {
  static final List<String> KEYS = List.of("oid", "hex", "euroNcap", "eraGlonass", "error");

  private static final List<String> EURO_NCAP_KEYS =
      List.of("impact", "rollover", "rangeLimit", "deltaVx", "deltaVy");
  private static final List<String> ERA_GLONASS_KEYS =
      List.of("severity", "diagnostics", "crash", "coordinateSystem");

  private AdditionalDataJson() {}

  static JsonObject toJson(AdditionalData data) {
    JsonObject json = new JsonObject();
    json.addProperty("oid", data.oid());
    json.addProperty("hex", HexFormat.of().withUpperCase().formatHex(data.data()));
    try {
      EuroNcapIncident.from(data).ifPresent(incident -> json.add("euroNcap", toJson(incident)));
      EraGlonassData.from(data).ifPresent(parts -> json.add("eraGlonass", toJson(parts)));
    } catch (MsdFormatException e) {
      json.addProperty("error", e.getMessage());
    }
    return json;
  }

  private static JsonObject toJson(EuroNcapIncident incident) {
    JsonObject json = new JsonObject();
    json.addProperty("impact", CamelCase.of(incident.impact()));
    incident.rollover().ifPresent(rollover -> json.addProperty("rollover", rollover));
    json.addProperty("rangeLimit", incident.rangeLimit());
    json.addProperty("deltaVx", incident.deltaVx());
    json.addProperty("deltaVy", incident.deltaVy());
    return json;
  }

  private static JsonObject toJson(EraGlonassData parts) {
    JsonObject json = new JsonObject();
    parts.severity().ifPresent(severity -> json.addProperty("severity", severity));
    addFlags(json, "diagnostics", parts.diagnostics());
    addFlags(json, "crash", parts.crash());
    json.addProperty("coordinateSystem", CamelCase.of(parts.coordinateSystem()));
    return json;
  }

  private static void addFlags(JsonObject json, String key, Map<? extends Enum<?>, Boolean> flags) {
    if (!flags.isEmpty()) {
      JsonObject object = new JsonObject();
      flags.forEach((flag, value) -> object.addProperty(CamelCase.of(flag), value));
      json.add(key, object);
    }
  }

  static AdditionalData fromJson(JsonFields json) {
    String oid = json.text("oid").orElseThrow(() -> json.missing("oid"));
    Optional<AdditionalData> raw =
        json.text("hex").map(hex -> AdditionalData.of(oid, octets(json, hex)));
    Optional<JsonFields> euroNcap = json.object("euroNcap", EURO_NCAP_KEYS);
    Optional<JsonFields> eraGlonass = json.object("eraGlonass", ERA_GLONASS_KEYS);
    if (euroNcap.isPresent() && !oid.equals("8.1")) {
      throw json.refusal("euroNcap", "needs the oid 8.1");
    }
    if (eraGlonass.isPresent() && !oid.equals("1.4.1") && !oid.equals("1.4.2")) {
      throw json.refusal("eraGlonass", "needs the oid 1.4.1 or 1.4.2");
    }
    if (euroNcap.isPresent()) {
      EuroNcapIncident incident = euroNcap.get().build(AdditionalDataJson::readEuroNcap);
      checkAgreement(json, raw, incident, EuroNcapIncident::from);
      return raw.orElseGet(incident::toAdditionalData);
    }
    if (eraGlonass.isPresent()) {
      int format = oid.equals("1.4.1") ? 1 : 2;
      EraGlonassData parts = eraGlonass.get().build(it -> readEraGlonass(it, format));
      checkAgreement(json, raw, parts, EraGlonassData::from);
      return raw.orElseGet(parts::toAdditionalData);
    }
    return raw.orElseThrow(() -> json.missing("hex"));
  }

  /** The hex and the typed form must agree. Otherwise an edit to one of them would be lost. */
  private static <T> void checkAgreement(
      JsonFields json,
      Optional<AdditionalData> raw,
      T typed,
      Function<AdditionalData, Optional<T>> decoder) {
    boolean agree;
    try {
      agree = raw.isEmpty() || raw.flatMap(decoder).equals(Optional.of(typed));
    } catch (MsdFormatException e) {
      agree = false;
    }
    if (!agree) {
      throw json.refusal("hex", "differs from the typed form beside it; leave one of them out");
    }
  }

  private static byte[] octets(JsonFields json, String hex) {
    try {
      return hex.isBlank() ? new byte[0] : PastedHex.parse(hex);
    } catch (IllegalArgumentException e) {
      throw json.refusal("hex", String.valueOf(e.getMessage()));
    }
  }

  private static EuroNcapIncident readEuroNcap(JsonFields json) {
    return new EuroNcapIncident(
        json.choice("impact", List.of(Impact.values()), CamelCase::of)
            .orElseThrow(() -> json.missing("impact")),
        json.flag("rollover"),
        json.requiredInteger("rangeLimit"),
        json.requiredInteger("deltaVx"),
        json.requiredInteger("deltaVy"));
  }

  private static EraGlonassData readEraGlonass(JsonFields json, int format) {
    return new EraGlonassData(
        format,
        json.integer("severity").map(OptionalInt::of).orElse(OptionalInt.empty()),
        readFlags(json, "diagnostics", Diagnostic.values()),
        readFlags(json, "crash", Crash.values()),
        json.choice("coordinateSystem", List.of(CoordinateSystem.values()), CamelCase::of)
            .orElse(CoordinateSystem.WGS84));
  }

  private static <K extends Enum<K>> Map<K, Boolean> readFlags(
      JsonFields json, String key, K[] all) {
    Map<K, Boolean> flags = new HashMap<>();
    Optional<JsonFields> object = json.object(key, Stream.of(all).map(CamelCase::of).toList());
    for (K flag : all) {
      object.flatMap(it -> it.flag(CamelCase.of(flag))).ifPresent(value -> flags.put(flag, value));
    }
    return flags;
  }
}
