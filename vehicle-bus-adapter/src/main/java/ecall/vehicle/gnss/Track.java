package ecall.vehicle.gnss;

import ecall.vehicle.gnss.Fix.Quality;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/**
 * The last three locations, and the rules for trust, heading and time. Regulation (EU) 2015/758,
 * Article 6(5), allows no more locations to be kept. A track never changes: a fix makes a new one.
 */
final class Track {
  static final Track EMPTY = new Track();

  private static final double TRUSTED_METRES = 150;
  private static final long TRUSTED_MS = 60_000;
  private static final long SPACING_MS = 3000;
  private static final long RECENT_MS = 15_000;
  private static final double MOVING_METRES_PER_SECOND = 1.5;

  /** A shorter way between two fixes may be their noise, and gives no heading. */
  private static final double MOVED_METRES = 10;

  /** How long a speed or accuracy stands in for one that a fix lacks. */
  private static final long CARRY_MS = 5000;

  private static final double ASSUMED_METRES = 50;
  private static final double ASSUMED_METRES_PER_SECOND = 50;

  private static final long DAY_MS = 86_400_000;
  private static final long ROLLOVER_MS = 1024 * 7 * DAY_MS;

  /** The start of 2026, the year of this release. Dates come out right for 1,024 weeks from it. */
  private static final long RELEASE_MS = 1_767_225_600_000L;

  private record Point(Location location, long atMs, int timeOfDayMs) {}

  private record Reading(double value, long atMs) {}

  private final @Nullable Point latest;
  private final @Nullable Point earlier;
  private final @Nullable Point earliest;
  private final @Nullable Reading reportedSpeed;
  private final @Nullable Reading reportedAccuracy;

  /** The accuracy of the last fix that can vouch for itself. */
  private final @Nullable Reading accuracy;

  /** The same before the latest moment, whose later sentences may call it an estimate. */
  private final @Nullable Reading accuracyBefore;

  private final double metresPerSecond;
  private final OptionalDouble heading;
  private final OptionalLong utcAtZeroMs;

  private Track() {
    latest = null;
    earlier = null;
    earliest = null;
    reportedSpeed = null;
    reportedAccuracy = null;
    accuracy = null;
    accuracyBefore = null;
    metresPerSecond = ASSUMED_METRES_PER_SECOND;
    heading = OptionalDouble.empty();
    utcAtZeroMs = OptionalLong.empty();
  }

  private Track(Track last, Fix fix, long atMs, boolean sameMoment) {
    latest = new Point(Location.of(fix), atMs, fix.timeOfDayMs().orElse(Sentence.NONE));
    boolean shift =
        !sameMoment
            && (last.earlier == null
                || last.earliest == null
                || atMs - last.earlier.atMs > SPACING_MS);
    earlier = ifRecent(shift ? last.latest : last.earlier, atMs);
    earliest = ifRecent(shift ? last.earlier : last.earliest, atMs);

    reportedSpeed = carried(fix.speedMetresPerSecond(), last.reportedSpeed, atMs);
    reportedAccuracy = carried(fix.accuracyMetres(), last.reportedAccuracy, atMs);
    accuracyBefore = sameMoment ? last.accuracyBefore : last.accuracy;
    accuracy =
        fix.quality() == Quality.MEASURED || fix.accuracyMetres().isPresent()
            ? new Reading(reportedAccuracy == null ? ASSUMED_METRES : reportedAccuracy.value, atMs)
            : accuracyBefore;

    double speed = ASSUMED_METRES_PER_SECOND;
    OptionalDouble course = fix.courseDegrees();
    Point from = earliest == null ? earlier : earliest;
    if (reportedSpeed != null) {
      speed = reportedSpeed.value;
    } else if (from != null && atMs > from.atMs) {
      double north = latest.location.metresNorthOf(from.location);
      double east = latest.location.metresEastOf(from.location);
      double metres = Math.sqrt(north * north + east * east);
      speed = metres * 1000 / (atMs - from.atMs);
      course =
          metres < MOVED_METRES
              ? OptionalDouble.empty()
              : OptionalDouble.of((Math.toDegrees(Math.atan2(east, north)) + 360) % 360);
    } else {
      course = OptionalDouble.empty();
    }
    metresPerSecond = speed;
    heading = speed >= MOVING_METRES_PER_SECOND && course.isPresent() ? course : last.heading;
    utcAtZeroMs =
        fix.epochDay().isPresent() && fix.timeOfDayMs().isPresent()
            ? OptionalLong.of(utcMs(fix) - atMs)
            : last.utcAtZeroMs;
  }

  /** The track after the fix of a new moment, whose first sentence came at that time. */
  Track plus(Fix fix, long atMs) {
    Location location = Location.of(fix);
    // A frozen receiver's clock may go on in ZDA, and so part one repeat from the next.
    boolean repeat =
        latest != null
            && fix.timeOfDayMs().isPresent()
            && fix.timeOfDayMs().getAsInt() == latest.timeOfDayMs
            && location.latitudeMas() == latest.location.latitudeMas()
            && location.longitudeMas() == latest.location.longitudeMas();
    return repeat ? amended(fix) : new Track(this, fix, atMs, false);
  }

  /** The track after more sentences about the latest moment. */
  Track amended(Fix fix) {
    return latest == null ? this : new Track(this, fix, latest.atMs, true);
  }

  private static @Nullable Point ifRecent(@Nullable Point point, long nowMs) {
    return point != null && nowMs - point.atMs <= RECENT_MS ? point : null;
  }

  private static @Nullable Reading carried(OptionalDouble now, @Nullable Reading last, long atMs) {
    if (now.isPresent()) {
      return new Reading(now.getAsDouble(), atMs);
    }
    return last != null && atMs - last.atMs <= CARRY_MS ? last : null;
  }

  /** The GPS week number has ten bits, so an old receiver's date is early by a multiple of that. */
  private static long utcMs(Fix fix) {
    long utcMs = fix.epochDay().getAsInt() * DAY_MS + fix.timeOfDayMs().getAsInt();
    return utcMs >= RELEASE_MS
        ? utcMs
        : RELEASE_MS + Math.floorMod(utcMs - RELEASE_MS, ROLLOVER_MS);
  }

  GnssSnapshot at(long nowMs) {
    if (latest == null) {
      return GnssSnapshot.NONE;
    }
    List<Location> before = new ArrayList<>(2);
    if (earlier != null) {
      before.add(earlier.location);
    }
    if (earliest != null) {
      before.add(earliest.location);
    }
    return new GnssSnapshot(
        Optional.of(latest.location),
        isTrusted(nowMs),
        before,
        heading,
        OptionalLong.of(Math.max(0, nowMs - latest.atMs)),
        utcAtZeroMs.isPresent() ? OptionalLong.of(utcAtZeroMs.getAsLong() + nowMs) : utcAtZeroMs);
  }

  private boolean isTrusted(long nowMs) {
    if (accuracy == null) {
      return false;
    }
    long ageMs = Math.max(0, nowMs - accuracy.atMs);
    return ageMs <= TRUSTED_MS && accuracy.value + metresPerSecond * ageMs / 1000 <= TRUSTED_METRES;
  }
}
