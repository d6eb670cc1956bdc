package ecall.ivs.simulation;

import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;

/** How often each rule was put to the test, so that a run which judges nothing is noticed. */
final class Tally {
  /** What is counted. */
  enum Item {
    INCIDENTS,
    CRASHES_SERVED,
    SOS_SERVED,
    SERVED_BY_SERVICE,
    TOO_OLD,
    /** The crash signal came and went while the unit was down. */
    WAIVED_UNSEEN,
    /** The unit died before the disk had the trigger, and no signal was left to tell of it. */
    WAIVED_UNSTORED,
    REDIALS,
    ENDINGS_WITHOUT_REDIAL,
    CALL_BACKS_ANSWERED,
    RINGS_IGNORED,
    UPDATES,
    PLAIN_CALLS,
    FALLBACKS_IN_TIME,
    ERASURES
  }

  private final Map<Item, Long> counts = new EnumMap<>(Item.class);

  void count(Item item) {
    counts.merge(item, 1L, Long::sum);
  }

  long of(Item item) {
    return counts.getOrDefault(item, 0L);
  }

  @Override
  public String toString() {
    StringJoiner text = new StringJoiner(", ");
    counts.forEach(
        (item, count) ->
            text.add(count + " " + item.name().toLowerCase(Locale.ROOT).replace('_', ' ')));
    double share =
        100.0
            * (of(Item.WAIVED_UNSEEN) + of(Item.WAIVED_UNSTORED))
            / Math.max(1, of(Item.INCIDENTS));
    return text + String.format(Locale.ROOT, "; %.2f%% of the triggers are waived", share);
  }
}
