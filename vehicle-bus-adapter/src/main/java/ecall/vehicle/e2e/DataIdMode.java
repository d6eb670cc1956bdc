package ecall.vehicle.e2e;

/** How profiles 1 and 11 bring the 16-bit data id into the CRC. */
public enum DataIdMode {
  /** The low byte, then the high byte. */
  BOTH,
  /** The low byte when the counter is even, else the high byte. Profile 1 only. */
  ALTERNATING,
  /** The low byte alone. Profile 1 only. */
  LOW,
  /** The low byte and a zero. The frame itself carries bits 8 to 11. */
  NIBBLE
}
