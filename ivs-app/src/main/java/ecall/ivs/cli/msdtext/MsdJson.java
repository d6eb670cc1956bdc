package ecall.ivs.cli.msdtext;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import ecall.msd.Direction;
import ecall.msd.Msd;
import ecall.msd.MsdBuilder;
import ecall.msd.Offset;
import ecall.msd.Position;
import ecall.msd.Propulsion;
import ecall.msd.VehicleType;
import ecall.msd.Vin;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** An MSD's wire values as a JSON object, both ways. A field that the MSD lacks is left out. */
public final class MsdJson {
  private static final List<String> KEYS =
      List.of(
          "version",
          "messageId",
          "automatic",
          "testCall",
          "positionTrusted",
          "vehicleType",
          "vin",
          "propulsion",
          "timestamp",
          "latitudeMas",
          "longitudeMas",
          "direction",
          "recentN1",
          "recentN2",
          "occupants",
          "additionalData");
  private static final List<VehicleType> TYPES =
      Stream.of(VehicleType.values()).filter(type -> type != VehicleType.UNKNOWN).toList();

  private MsdJson() {}

  /** The object, whose {@code toString()} is one line of JSON. */
  public static JsonObject toJson(Msd msd) {
    JsonObject json = new JsonObject();
    json.addProperty("version", msd.version());
    json.addProperty("messageId", msd.messageId());
    json.addProperty("automatic", msd.automatic());
    json.addProperty("testCall", msd.testCall());
    json.addProperty("positionTrusted", msd.positionTrusted());
    json.addProperty("vehicleType", msd.vehicleType().label());
    json.addProperty("vin", msd.vin().toString());
    JsonArray propulsion = new JsonArray();
    msd.propulsion().forEach(kind -> propulsion.add(kind.label()));
    json.add("propulsion", propulsion);
    json.addProperty("timestamp", msd.timestamp());
    json.addProperty("latitudeMas", msd.latitudeMas());
    json.addProperty("longitudeMas", msd.longitudeMas());
    json.addProperty("direction", msd.directionOctet());
    msd.recentN1().ifPresent(offset -> json.add("recentN1", toJson(offset)));
    msd.recentN2().ifPresent(offset -> json.add("recentN2", toJson(offset)));
    msd.occupantsOctet().ifPresent(count -> json.addProperty("occupants", count));
    msd.additionalData()
        .ifPresent(data -> json.add("additionalData", AdditionalDataJson.toJson(data)));
    return json;
  }

  private static JsonObject toJson(Offset offset) {
    JsonObject json = new JsonObject();
    json.addProperty("lat", offset.north());
    json.addProperty("lon", offset.east());
    return json;
  }

  /**
   * Reads one object. Only {@code vin} and {@code vehicleType} are required; the rest have the
   * builder's defaults.
   *
   * @throws IllegalArgumentException with a message that names the key, and is safe to print
   */
  public static Msd fromJson(String text) {
    JsonFields json = new JsonFields("", StrictJson.parse(text), KEYS);
    MsdBuilder msd = Msd.builder();
    json.integer("version").ifPresent(msd::version);
    json.integer("messageId").ifPresent(msd::messageId);
    json.flag("automatic").ifPresent(msd::automatic);
    json.flag("testCall").ifPresent(msd::testCall);
    json.choice("vehicleType", TYPES, VehicleType::label).ifPresent(msd::vehicleType);
    json.text("vin").map(String::strip).map(Vin::of).ifPresent(msd::vin);
    msd.propulsion(json.choices("propulsion", List.of(Propulsion.values()), Propulsion::label));
    json.number("timestamp").ifPresent(msd::timestamp);
    readPosition(json, msd);
    json.integer("direction")
        .filter(steps -> steps != Msd.UNKNOWN_OCTET)
        .map(Direction::new)
        .ifPresent(msd::direction);
    readOffset(json, "recentN1").ifPresent(msd::recentN1);
    readOffset(json, "recentN2").ifPresent(msd::recentN2);
    json.integer("occupants").ifPresent(msd::occupants);
    json.object("additionalData", AdditionalDataJson.KEYS)
        .map(AdditionalDataJson::fromJson)
        .ifPresent(msd::additionalData);
    return msd.build();
  }

  private static void readPosition(JsonFields json, MsdBuilder msd) {
    int latitude = json.integer("latitudeMas").orElse(Msd.UNKNOWN_MAS);
    int longitude = json.integer("longitudeMas").orElse(Msd.UNKNOWN_MAS);
    boolean trusted = json.flag("positionTrusted").orElse(false);
    boolean known = latitude != Msd.UNKNOWN_MAS;
    if (known != (longitude != Msd.UNKNOWN_MAS)) {
      throw json.refusal(
          known ? "longitudeMas" : "latitudeMas",
          "is missing or unknown, but the other half of the position is not");
    }
    if (known) {
      msd.position(new Position(latitude, longitude), trusted);
    } else if (trusted) {
      throw json.refusal("positionTrusted", "an unknown position cannot be trusted");
    }
  }

  private static Optional<Offset> readOffset(JsonFields json, String key) {
    return json.object(key, List.of("lat", "lon"))
        .map(
            offset ->
                offset.build(
                    it -> new Offset(it.requiredInteger("lat"), it.requiredInteger("lon"))));
  }
}
