package ecall.ivs.call;

import ecall.msd.Msd;

/** Answers each request with an MSD made for it (TS 27.007 6.28). */
final class RequestedFeed extends MsdFeed {
  static final int MAX_UNANSWERED = 8;

  private int unanswered;

  RequestedFeed(Context context, Incidents incidents, Call call) {
    super(context, incidents, call);
  }

  @Override
  void requested() {
    unanswered = Math.min(unanswered + 1, MAX_UNANSWERED);
  }

  @Override
  void supply() {
    if (unanswered > 0 && !busy()) {
      unanswered--;
      send(true);
    }
  }

  @Override
  void notSent() {
    requested();
  }

  @Override
  void accepted(Msd msd, boolean certain) {
    if (certain) {
      delivered(msd);
    }
    count(msd);
  }
}
