package ecall.ivs.config;

import ecall.ivs.call.VehicleIdentity;
import ecall.ivs.call.VehicleIdentity.AdditionalDataKind;
import ecall.ivs.config.table.Table;
import ecall.msd.Propulsion;
import ecall.msd.VehicleType;
import ecall.msd.Vin;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Reads {@code [vehicle]} and {@code [msd]}. */
final class VehicleSection {
  private static final String UNKNOWN_VIN = "00000000000000000";
  private static final int DEFAULT_VERSION = 3;

  private VehicleSection() {}

  static VehicleIdentity read(Table root) {
    Table vehicle = root.table("vehicle").allow("vin", "type", "propulsion");
    Table msd = root.table("msd").allow("version", "additional_data");
    VehicleType type = type(vehicle);
    int version = msd.integer("version", 2, 3, DEFAULT_VERSION);
    if (!type.isIn(version)) {
      msd.mistake("version", "version " + version + " has no vehicle type " + type.label());
      version = DEFAULT_VERSION;
    }
    AdditionalDataKind data = msd.choice("additional_data", AdditionalDataKind.class);
    AdditionalDataKind kind = data == null ? AdditionalDataKind.NONE : data;
    return new VehicleIdentity(vin(vehicle), type, propulsion(vehicle), version, kind);
  }

  private static Vin vin(Table vehicle) {
    vehicle.require("vin", "give the vehicle's 17-character identification number");
    String text = vehicle.string("vin");
    try {
      return Vin.of(text == null ? UNKNOWN_VIN : text.trim());
    } catch (IllegalArgumentException e) {
      // The message is logged, and holds no part of the VIN.
      vehicle.mistake("vin", String.valueOf(e.getMessage()).replace("vin: ", ""));
      return Vin.of(UNKNOWN_VIN);
    }
  }

  private static VehicleType type(Table vehicle) {
    if (!vehicle.has("type")) {
      vehicle.warning("type", "is not set, so the MSD says M1, a passenger car");
    }
    List<String> labels = new ArrayList<>();
    for (VehicleType type : VehicleType.values()) {
      if (type.isIn(DEFAULT_VERSION)) {
        labels.add(type.label());
      }
    }
    String label = vehicle.choice("type", labels);
    return label == null ? VehicleType.M1 : VehicleType.named(label).orElseThrow();
  }

  private static Set<Propulsion> propulsion(Table vehicle) {
    if (!vehicle.has("propulsion")) {
      vehicle.warning("propulsion", "is not set, so rescuers are not told what is on board");
    }
    List<String> labels = new ArrayList<>();
    for (Propulsion kind : Propulsion.values()) {
      labels.add(kind.label());
    }
    Set<Propulsion> kinds = new HashSet<>();
    List<String> written = vehicle.strings("propulsion");
    for (String text : written == null ? List.<String>of() : written) {
      String label = vehicle.match("propulsion", text, labels);
      if (label != null) {
        kinds.add(Propulsion.named(label).orElseThrow());
      }
    }
    return kinds;
  }
}
