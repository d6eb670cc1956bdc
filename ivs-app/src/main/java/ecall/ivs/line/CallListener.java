package ecall.ivs.line;

import ecall.msd.Msd;
import org.jspecify.annotations.Nullable;

/** Hears how a {@link Call} goes, and makes its MSDs. */
public interface CallListener {
  /** An MSD for the module, and the type of call that it belongs to. */
  record Update(CallType type, Msd msd) {}

  /** The module has taken the dial, or has answered the ring. */
  default void taken() {}

  /** Whether a call that is listed so is surely not this one. */
  default boolean isAnotherCall(Listing listing) {
    return false;
  }

  /** Whether the cause of its end is confirmed even while another call rings. */
  default boolean ringWaitsForCause() {
    return false;
  }

  default void connected() {}

  /** The far end has asked for an MSD or acknowledged one, so it is a PSAP. */
  default void psapHeard() {}

  default void transferred(Transfer result) {}

  /** A fresh MSD, with the next id or again with the last. Null if there is none to give. */
  default @Nullable Update makeUpdate(boolean nextId) {
    return null;
  }

  /** The module has that MSD, or is about to send it. Its id is used up. */
  default void msdSent(Msd msd) {}

  /** That MSD went to the PSAP while the call was up. */
  default void msdDelivered(Msd msd) {}
}
