package ecall.vehicle.bus;

/** The state of the ignition as it was last seen. It stays when the bus falls asleep. */
public enum Ignition {
  /** An ignition rule held. */
  ON,
  /** No ignition rule held. */
  OFF,
  /** There is no ignition rule, or its signals have not come yet. */
  UNKNOWN
}
