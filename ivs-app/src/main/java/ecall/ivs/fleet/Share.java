package ecall.ivs.fleet;

/** How much a unit tells its fleet. */
public enum Share {
  /** Presence, version, mode and faults. Nothing personal. */
  STATUS,
  /** Also each step of an incident, with its MSDs, and public warnings. */
  INCIDENTS
}
