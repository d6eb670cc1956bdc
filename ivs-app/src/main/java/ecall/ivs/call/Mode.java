package ecall.ivs.call;

/** Whether the unit may reach the emergency services. */
public enum Mode {
  TEST,
  LIVE
}
