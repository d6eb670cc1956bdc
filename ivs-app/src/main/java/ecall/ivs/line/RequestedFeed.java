package ecall.ivs.line;

import ecall.ivs.time.Uptime;
import ecall.msd.Msd;
import org.jspecify.annotations.Nullable;

/** Answers each request with an MSD made for it (TS 27.007 6.28). */
final class RequestedFeed extends MsdFeed {
  private static final int MAX_UNANSWERED = 8;

  private int unanswered;

  /** Taken by the module. It counts as delivered only if the call was still up by then. */
  private @Nullable Msd taken;

  RequestedFeed(Phone phone, CallListener listener) {
    super(phone, listener);
  }

  @Override
  void requested(Uptime now) {
    notSent();
  }

  @Override
  void supply(Uptime now) {
    Msd delivered = taken;
    taken = null;
    if (delivered != null) {
      listener().msdDelivered(delivered);
    }
    if (unanswered > 0 && !busy()) {
      unanswered--;
      send(true);
    }
  }

  @Override
  void notSent() {
    unanswered = Math.min(unanswered + 1, MAX_UNANSWERED);
  }

  @Override
  void accepted(Msd msd, boolean certain) {
    listener().msdSent(msd);
    taken = certain ? msd : null;
  }
}
