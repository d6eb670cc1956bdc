package ecall.ivs.cli.setup;

/** One thing that {@code ivs init} needs to know, in the order that it asks. */
enum Field {
  VIN("--vin", "vehicle.vin", "The vehicle's VIN"),
  TYPE("--type", "vehicle.type", "Its category: M1 is a car, N1 a van, N3 a lorry, M3 a bus"),
  PROPULSION(
      "--propulsion",
      "vehicle.propulsion",
      "Its energy stores, with commas: gasoline, diesel, cng, lpg, electric, hydrogen, other"),
  MODEM("--modem", "modem.device", "The cellular module's AT port"),
  DIALECT("--dialect", "modem.dialect", "The module's dialect: 3gpp, telit or voice"),
  GNSS("--gnss", "gnss", "The GNSS receiver's port, or gpsd"),
  CAN("--can", "bus.s", "The CAN interface, or an SLCAN adapter's port"),
  DBC("--dbc", "bus.dbc", "The vehicle's DBC file"),
  CRASH("--crash", "bus.crash", "What means a crash, as in Airbag.State=4,5 Airbag.Test=0"),
  IGNITION("--ignition", "bus.ignition", "What means that the ignition is on, as in Body.Key=1");

  final String flag;

  /** How the name of each key that this field sets begins. */
  final String keyPrefix;

  final String question;

  Field(String flag, String keyPrefix, String question) {
    this.flag = flag;
    this.keyPrefix = keyPrefix;
    this.question = question;
  }

  /** Whether its value is the conditions of a rule. */
  boolean isRule() {
    return this == CRASH || this == IGNITION;
  }

  boolean needsBus() {
    return this == DBC || isRule();
  }
}
