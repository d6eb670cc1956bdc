package ecall.ivs.incident;

/** What follows each outcome: the tables of docs/call.md, as one pure function. */
public final class Rules {
  /** Without a limit, a call that drops each time would ring the PSAP for hours. */
  static final int MAX_DROPS = 10;

  static final int REJECTIONS_BEFORE_PLAIN_CALL = 3;

  /** What is dialled next. */
  public enum Next {
    /** The attempt's next step, at once. */
    NEXT_STEP,
    /** The attempt's last step, a plain emergency call, at once. */
    PLAIN_CALL,
    /** A new attempt, after a pause. */
    RETRY,
    /** A new attempt, at once. */
    REDIAL,
    NOTHING
  }

  record Decision(Next next, Progress progress) {}

  private Rules() {}

  static Decision after(Outcome outcome, Progress past, boolean retryWindowPassed) {
    if (past.stage() == Stage.WITH_SERVICE) {
      // A private service can never stand in the way of 112.
      return outcome == Outcome.CLEARED_DOWN
          ? finished(past)
          : new Decision(Next.REDIAL, past.at(Stage.OWED));
    }
    Progress rejected = past.withRejections(past.rejections() + 1);
    boolean rejectedOften = rejected.rejections() >= REJECTIONS_BEFORE_PLAIN_CALL;
    return switch (outcome) {
      case NOT_SUPPORTED -> new Decision(Next.NEXT_STEP, past);
      case UNAVAILABLE ->
          retryWindowPassed ? plainCall(past.withRejections(0)) : retry(past.withRejections(0));
      case REJECTED -> rejectedOften ? plainCall(rejected) : retry(rejected);
      // The network was never asked, so this is not the attempt that each drop gets.
      case NO_REPLY -> rejectedOften ? plainCall(rejected) : new Decision(Next.RETRY, rejected);
      case LAST_STEP_FAILED -> retry(past);
      case CLEARED_DOWN, T2_EXPIRED -> finished(past);
      case DROPPED -> redial(past, past.unknownRedialled());
      case UNKNOWN -> past.unknownRedialled() ? finished(past) : redial(past, true);
    };
  }

  private static Decision plainCall(Progress past) {
    return new Decision(Next.PLAIN_CALL, past);
  }

  private static Decision retry(Progress past) {
    return new Decision(
        Next.RETRY, past.stage() == Stage.DROPPED ? past.at(Stage.REDIALLING) : past);
  }

  private static Decision redial(Progress past, boolean unknownRedialled) {
    return past.drops() >= MAX_DROPS
        ? new Decision(Next.NOTHING, past.at(Stage.FAILED))
        : new Decision(
            Next.REDIAL, new Progress(Stage.DROPPED, 0, past.drops() + 1, unknownRedialled));
  }

  private static Decision finished(Progress past) {
    return new Decision(Next.NOTHING, past.at(Stage.FINISHED));
  }
}
