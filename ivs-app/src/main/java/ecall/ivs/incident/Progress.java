package ecall.ivs.incident;

/**
 * All that the {@link Rules} know of an incident's past.
 *
 * @param rejections how many eCalls in a row were rejected or got no reply
 * @param drops how many drops were redialled
 * @param unknownRedialled whether it has had its one redial after an unknown cause
 */
public record Progress(Stage stage, int rejections, int drops, boolean unknownRedialled) {
  static final Progress NEW = new Progress(Stage.OWED, 0, 0, false);

  Progress at(Stage next) {
    return new Progress(next, rejections, drops, unknownRedialled);
  }

  Progress withRejections(int count) {
    return new Progress(stage, count, drops, unknownRedialled);
  }
}
