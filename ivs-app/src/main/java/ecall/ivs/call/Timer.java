package ecall.ivs.call;

/** Every timer of the controller. */
public enum Timer {
  /** A manual eCall can no longer be cancelled, and is dialled. */
  SOS_CANCEL,
  /** The next attempt begins. */
  RETRY,
  /** A test call, or a call that dropped, is no longer dialled. */
  GIVE_UP,
  /** The call has lasted as long as it may, and is hung up. */
  T2,
  /** A call-back is no longer answered. */
  T9,
  /** The incident is erased. */
  ERASE,
  /** The module is asked for its calls. */
  POLL,
  /** The MSD that the module holds for the PSAP to pull is replaced by a fresh one. */
  RELOAD_MSD,
  /** The incident's running time is stored, for a board that has no clock after a power cut. */
  CHECKPOINT
}
