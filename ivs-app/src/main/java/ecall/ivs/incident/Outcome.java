package ecall.ivs.incident;

/** How one of an incident's dials, or its call, ended. */
public enum Outcome {
  /** This way of dialling is not supported. */
  NOT_SUPPORTED,
  /** No call is possible just now: no network, congestion, or a busy PSAP. */
  UNAVAILABLE,
  /** The network is there, and rejected the call for another cause. */
  REJECTED,
  /** Nothing came back, and there is no call. */
  NO_REPLY,
  /** The attempt's last way of dialling failed, for whatever cause. */
  LAST_STEP_FAILED,
  CLEARED_DOWN,
  DROPPED,
  /** The call connected and is over, and nothing shows why. */
  UNKNOWN,
  T2_EXPIRED
}
