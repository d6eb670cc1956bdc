package ecall.ivs.incident;

import ecall.ivs.time.Dates;
import ecall.ivs.time.Uptime;
import ecall.ivs.time.Utc;
import java.time.Duration;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * How old an incident is at least. Running time always counts. Time that it missed, such as a power
 * cut, counts only where a clock that may be believed shows it.
 */
final class Age {
  /** Dates that differ by less are taken for the same. */
  static final Duration JITTER = Duration.ofSeconds(2);

  private static final Duration CLOCKS_AGREE = Duration.ofMinutes(1);
  private static final Duration WAIT_FOR_GNSS = Duration.ofMinutes(1);

  /** The clocks are read every few seconds, so a longer pause is a suspend. */
  private static final Duration LONGEST_AWAKE_PAUSE = Duration.ofSeconds(30);

  private Uptime trigger;
  private @Nullable Utc byGnss;
  private @Nullable Utc bySystem;

  /** Time that was missed lies after this moment. */
  private Uptime verifiedAt;

  /** Whether a restart lies at {@link #verifiedAt}, whose length GNSS has not shown yet. */
  private boolean restarted;

  /** Since the start or the last suspend, the receiver has had the chance to find the date. */
  private Uptime awakeSince;

  private Uptime readAt;

  Age(Uptime trigger) {
    this.trigger = trigger;
    verifiedAt = trigger;
    awakeSince = trigger;
    readAt = trigger;
  }

  Age(StoredIncident stored, Uptime start) {
    trigger = start.minus(stored.age());
    byGnss = stored.dates().gnss();
    bySystem = stored.dates().system();
    verifiedAt = start;
    awakeSince = start;
    readAt = start;
    restarted = true;
  }

  /** The latest that the trigger can have been. */
  Uptime trigger() {
    return trigger;
  }

  Dates dates() {
    return new Dates(byGnss, bySystem);
  }

  boolean liesBeforeMissedTime(Uptime moment) {
    return verifiedAt.hasReached(moment);
  }

  /** How much more time than the running time has provably passed since the trigger. */
  Duration missedTime(Dates today, Uptime now) {
    awakeSince = now.hasReached(readAt.plus(LONGEST_AWAKE_PAUSE)) ? now : awakeSince;
    readAt = now;
    Utc gnss = today.gnss();
    Utc system = today.system();
    Duration shown = Duration.ZERO;
    if (byGnss == null || !byGnss.isConfirmed()) {
      return shown;
    } else if (gnss != null) {
      shown = gnss.isConfirmed() ? gnss.since(byGnss) : shown;
    } else if (restarted
        && now.hasReached(awakeSince.plus(WAIT_FOR_GNSS))
        && system != null
        && bySystem != null
        && bySystem.isWithin(CLOCKS_AGREE, byGnss)) {
      shown = system.since(bySystem);
    }
    Duration missed = shown.minus(now.since(trigger));
    return missed.compareTo(JITTER) > 0 ? missed : Duration.ZERO;
  }

  void add(Duration missed) {
    trigger = trigger.minus(missed);
  }

  /** Dates the trigger by each clock. Returns whether GNSS has given a more credible date. */
  boolean date(Dates today, Uptime now) {
    Utc gnss = today.gnss();
    boolean better =
        gnss != null && (byGnss == null || gnss.source().compareTo(byGnss.source()) > 0);
    if (gnss != null && better) {
      byGnss = gnss.minus(now.since(trigger));
    }
    if (gnss != null && gnss.isConfirmed()) {
      verifiedAt = now;
      restarted = false;
    }
    if (!restarted) {
      bySystem = today.system() == null ? null : today.system().minus(now.since(trigger));
    }
    return better;
  }

  /**
   * The likeliest date of the trigger, for the MSD. Unlike the age, it may count a restart by
   * clocks that prove nothing, as long as the result is within the incident's life.
   */
  Utc likeliestDate(Utc gnssToday, @Nullable Utc systemToday, Duration life, Uptime now) {
    Utc latest = gnssToday.minus(now.since(trigger));
    Utc byClock =
        bySystem == null || systemToday == null
            ? null
            : gnssToday.minus(systemToday.since(bySystem));
    for (Utc guess : Arrays.asList(byClock, byGnss)) {
      if (restarted
          && guess != null
          && guess.ms() < latest.ms()
          && guess.isWithin(life, gnssToday)) {
        return guess;
      }
    }
    return latest;
  }

  /** Whether any clock, believed or not, shows this age after a restart that followed a moment. */
  boolean mayHaveReached(Duration age, Uptime moment, Dates today) {
    return restarted
        && liesBeforeMissedTime(moment)
        && (shows(age, today.system(), bySystem != null ? bySystem : byGnss)
            || shows(age, today.gnss(), byGnss != null ? byGnss : bySystem));
  }

  private static boolean shows(Duration age, @Nullable Utc today, @Nullable Utc then) {
    return today != null && then != null && today.since(then).compareTo(age) >= 0;
  }
}
