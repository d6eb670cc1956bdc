package ecall.ivs.incident;

/** How far an incident has come. */
public enum Stage {
  /** No call has connected yet. */
  OWED,
  /** The private service has answered. */
  WITH_SERVICE,
  IN_CALL,
  /** Its call dropped, and has not had its first attempt since. */
  DROPPED,
  /** That attempt failed, and more follow for {@code redial_window}. */
  REDIALLING,
  /** Only a call-back can follow. */
  FINISHED,
  /** The unit has given up. Only a call-back can follow. */
  FAILED;

  public boolean owesCall() {
    return this == OWED || this == DROPPED || this == REDIALLING;
  }

  public boolean inCall() {
    return this == WITH_SERVICE || this == IN_CALL;
  }

  public boolean isOver() {
    return this == FINISHED || this == FAILED;
  }
}
