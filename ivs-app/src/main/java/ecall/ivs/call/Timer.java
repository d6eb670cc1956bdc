package ecall.ivs.call;

/** Every timer of the controller. {@code Controller.deadline} says when each runs out. */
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
  /** The lamp begins to show that the call is not getting through. */
  RETRY_WINDOW,
  /** The private service has not answered in time or is due an MSD, or a crash stops waiting. */
  PURPOSE,
  /** The line asks the module for its calls or a cause, or loads a fresh MSD. */
  LINE,
  /** The module is asked again to overwrite an erased incident's MSD. */
  OVERWRITE,
  /** The incident's running time is stored, for a board that has no clock after a power cut. */
  CHECKPOINT;

  /** Whether {@code ivs status} lists it. */
  boolean isShown() {
    return compareTo(ERASE) <= 0;
  }
}
