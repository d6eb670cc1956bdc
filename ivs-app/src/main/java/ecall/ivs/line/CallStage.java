package ecall.ivs.line;

import ecall.ivs.time.Uptime;

/** Where a {@link Call} stands. */
sealed interface CallStage {
  /** The dial, or the answer to a ring, awaits the module's reply. */
  record Dialling() implements CallStage {}

  /** The call is there as far as anyone knows, connected or not. */
  record Up() implements CallStage {}

  /** Something says that the call may be over, or never began. Only a listing can tell. */
  record Unconfirmed(Reason reason, Uptime since) implements CallStage {}

  /**
   * The module cannot be asked. {@code reason} is why it is unconfirmed when the module is back.
   */
  record ModuleAway(Reason reason, Uptime since) implements CallStage {}

  /** The call is over. {@code strayCall} if an update has started another, which must be ended. */
  record AskingCause(CauseReader reader, boolean strayCall) implements CallStage {}

  /** {@code hangUp} if a call may still be on the line. */
  record Over(CallEnd end, boolean hangUp) implements CallStage {}

  /** Why a call must be confirmed by a listing. */
  enum Reason {
    NOT_LISTED,
    NO_CARRIER,
    /** The dial got no reply. */
    SILENCE,
    MODULE_WAS_LOST,
    UNIT_RESTARTED
  }
}
