package ecall.ivs.modem;

/** What {@code +CPIN} last said. */
public enum SimState {
  UNKNOWN,
  READY,
  /** It wants a PIN or PUK. The unit never tries one. */
  LOCKED,
  ABSENT
}
