package ecall.vehicle.gnss;

import ecall.vehicle.gnss.JumpFilter.Verdict;
import org.jspecify.annotations.Nullable;

/**
 * Turns a live receiver's fixes into the vehicle's position and the time. One thread feeds it, and
 * any may take a snapshot. All times are running time, with suspends counted.
 */
final class Tracker {
  /** The moment that the receiver is reporting, as it was judged at its first sentence. */
  private record Moment(
      Location location, int timeOfDayMs, long takenAtMs, boolean late, boolean stray) {}

  private final Latency latency = new Latency();
  private final JumpFilter jumps = new JumpFilter();
  private Track track = new Track();
  private @Nullable Moment moment;
  private boolean momentIsOpen;
  private volatile Track.@Nullable View view;
  private volatile GnssClock clock = GnssClock.UNSET;

  GnssSnapshot snapshot(long nowMs) {
    Track.View last = view;
    return last == null ? GnssSnapshot.NONE : last.at(nowMs, clock);
  }

  /** Takes what is known so far of the current moment's fix. */
  void update(Fix fix, long readAtMs) {
    if (fix.quality() != Fix.Quality.ARTIFICIAL) {
      follow(fix, readAtMs);
    } else if (momentIsOpen) {
      // An earlier sentence of this moment did not say that the position is made up.
      track = new Track();
      clock = GnssClock.UNSET;
      moment = null;
    }
    view = track.view();
  }

  /** Takes the final form of the current moment's fix. */
  void complete(Fix fix, long readAtMs) {
    update(fix, readAtMs);
    momentIsOpen = false;
  }

  private void follow(Fix fix, long readAtMs) {
    Moment current = moment;
    if (current == null || !(momentIsOpen || repeats(fix, current))) {
      current = begin(fix, readAtMs);
    } else if (!current.stray) {
      track.amend(fix, current.takenAtMs);
    }
    moment = current;
    momentIsOpen = true;
    if (!current.late) {
      clock = clock.after(fix, current.takenAtMs);
    }
  }

  private Moment begin(Fix fix, long readAtMs) {
    int timeOfDayMs = fix.timeOfDayMs().orElse(Sentence.NONE);
    long takenAtMs = latency.takenAtMs(timeOfDayMs, readAtMs);
    Verdict verdict = jumps.judge(fix, readAtMs, track.reach());
    switch (verdict) {
      case REACHABLE -> track.add(fix, takenAtMs);
      case STRAY -> track.contradict();
      case CONFIRMED_JUMP -> {
        track.restart();
        track.add(fix, takenAtMs);
      }
    }
    return new Moment(
        Location.of(fix), timeOfDayMs, takenAtMs, takenAtMs < readAtMs, verdict == Verdict.STRAY);
  }

  /** A frozen receiver repeats one fix. If its ZDA goes on, each repeat looks like a new moment. */
  private static boolean repeats(Fix fix, Moment last) {
    Location location = Location.of(fix);
    return fix.timeOfDayMs().isPresent()
        && fix.timeOfDayMs().getAsInt() == last.timeOfDayMs
        && location.latitudeMas() == last.location.latitudeMas()
        && location.longitudeMas() == last.location.longitudeMas();
  }
}
