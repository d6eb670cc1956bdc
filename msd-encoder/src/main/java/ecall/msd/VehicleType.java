package ecall.msd;

import java.util.Optional;

/** The vehicle's type-approval category. Version 2 has those up to {@link #L7E}. */
public enum VehicleType {
  // In wire order.
  /** A passenger car. */
  M1("M1"),
  /** A bus or coach of up to 5 t. */
  M2("M2"),
  /** A bus or coach of over 5 t. */
  M3("M3"),
  /** A goods vehicle of up to 3.5 t. */
  N1("N1"),
  /** A goods vehicle of 3.5 to 12 t. */
  N2("N2"),
  /** A goods vehicle of over 12 t. */
  N3("N3"),
  /** A two-wheel moped. */
  L1E("L1e"),
  /** A three-wheel moped. */
  L2E("L2e"),
  /** A motorcycle. */
  L3E("L3e"),
  /** A motorcycle with a sidecar. */
  L4E("L4e"),
  /** A powered tricycle. */
  L5E("L5e"),
  /** A light quadricycle. */
  L6E("L6e"),
  /** A heavy quadricycle. */
  L7E("L7e"),
  /** A trailer. */
  O("O"),
  /** An agricultural trailer. */
  R("R"),
  /** Towed agricultural machinery. */
  S("S"),
  /** A wheeled tractor. */
  T("T"),
  /** An off-road vehicle. */
  G("G"),
  /** A motor caravan. */
  SA("SA"),
  /** An armoured vehicle. */
  SB("SB"),
  /** An ambulance. */
  SC("SC"),
  /** A hearse. */
  SD("SD"),
  /** A vehicle of no listed category. */
  OTHER("other"),
  /** A category from a later version of the standard. It is decoded, but cannot be encoded. */
  UNKNOWN("unknown");

  private static final VehicleType[] ALL = values();

  private final String label;

  VehicleType(String label) {
    this.label = label;
  }

  /**
   * Finds a category that can be encoded.
   *
   * @param label a label such as {@code M1} or {@code L3e}, in either case
   * @return the category, or empty if there is none of that name
   */
  public static Optional<VehicleType> named(String label) {
    for (VehicleType type : ALL) {
      if (type != UNKNOWN && type.label.equalsIgnoreCase(label)) {
        return Optional.of(type);
      }
    }
    return Optional.empty();
  }

  /** {@return the category as regulations write it, such as {@code L3e}} */
  public String label() {
    return label;
  }

  /**
   * Tells whether an MSD can carry this category.
   *
   * @param version the version of the MSD
   * @return whether that version has it
   */
  public boolean isIn(int version) {
    return code() < count(version);
  }

  @SuppressWarnings("EnumOrdinal") // The constants are in wire order.
  int code() {
    return ordinal();
  }

  static VehicleType ofCode(int code) {
    return ALL[code];
  }

  static int count(int version) {
    return version < 3 ? 13 : 23;
  }
}
