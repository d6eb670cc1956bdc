package ecall.ivs.incident;

/** Whether the unit may reach the emergency services. */
public enum Mode {
  TEST,
  LIVE
}
