package ecall.ivs.line;

/** The types of {@code +CECALL} (TS 27.007 6.27). */
public enum CallType {
  TEST(0),
  RECONFIGURATION(1),
  MANUAL(2),
  AUTOMATIC(3);

  private final int code;

  CallType(int code) {
    this.code = code;
  }

  public int code() {
    return code;
  }

  /** Whether a call of this type reaches the emergency services. */
  public boolean emergency() {
    return this == MANUAL || this == AUTOMATIC;
  }
}
