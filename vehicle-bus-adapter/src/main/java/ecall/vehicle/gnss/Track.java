package ecall.vehicle.gnss;

import ecall.vehicle.gnss.Fix.Quality;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/**
 * The last three locations, with the rules for trust, speed and heading. Regulation (EU) 2015/758,
 * Article 6(5), allows no more locations to be kept. One thread owns it, and gives others a {@link
 * View}.
 */
final class Track {
  /** The accuracy of a fix that states none. */
  static final double ASSUMED_METRES = 50;

  /** The speed while none is reported, and only one location is known. */
  static final double ASSUMED_METRES_PER_SECOND = 50;

  private static final double TRUSTED_METRES = 150;
  private static final long TRUSTED_MS = 60_000;
  private static final long SPACING_MS = 3000;
  private static final long RECENT_MS = 15_000;
  private static final double MOVING_METRES_PER_SECOND = 1.5;
  private static final double DRIVING_METRES_PER_SECOND = 3;

  /** A shorter way between two fixes may be their noise, and gives no heading. */
  private static final double MOVED_METRES = 10;

  /** How long a speed or an accuracy stays in use when later fixes have none. */
  private static final long CARRY_MS = 5000;

  private record Point(Location location, long atMs) {}

  private record Reading(double value, long atMs) {}

  /**
   * The track as it was after a fix. It never changes.
   *
   * @param drivenMs how long the vehicle had been driving at that fix
   */
  record View(
      Location position,
      long atMs,
      long trustedUntilMs,
      List<Location> earlier,
      OptionalDouble heading,
      long drivenMs) {

    GnssSnapshot at(long nowMs, GnssClock clock) {
      long ageMs = Math.max(0, nowMs - atMs);
      return new GnssSnapshot(
          Optional.of(position),
          Math.max(nowMs, atMs) <= trustedUntilMs,
          earlier,
          heading,
          OptionalLong.of(ageMs),
          clock.utcMs(nowMs),
          clock.confirmedUtcMs(nowMs),
          ageMs <= CARRY_MS ? drivenMs : 0);
    }
  }

  private @Nullable Point latest;
  private @Nullable Point earlier;
  private @Nullable Point earliest;
  private @Nullable Reading reportedSpeed;
  private @Nullable Reading reportedAccuracy;

  /** The accuracy of the last fix that was measured, or that stated its error. */
  private @Nullable Reading accuracy;

  /** The same before the latest fix, whose later sentences may yet call it an estimate. */
  private @Nullable Reading accuracyBefore;

  private double metresPerSecond = ASSUMED_METRES_PER_SECOND;
  private OptionalDouble heading = OptionalDouble.empty();
  private OptionalLong drivingSinceMs = OptionalLong.empty();
  private boolean contradicted;

  /** Adds the fix of a new moment, taken at that running time. */
  void add(Fix fix, long atMs) {
    if (latest == null || atMs - latest.atMs > CARRY_MS) {
      drivingSinceMs = OptionalLong.empty();
    }
    if (earlier == null || earliest == null || atMs - earlier.atMs > SPACING_MS) {
      earliest = earlier;
      earlier = latest;
    }
    earlier = ifRecent(earlier, atMs);
    earliest = ifRecent(earliest, atMs);
    accuracyBefore = accuracy;
    contradicted = false;
    amend(fix, atMs);
  }

  /** Takes the latest fix again, with what further sentences have added to it. */
  void amend(Fix fix, long atMs) {
    Point point = new Point(Location.of(fix), atMs);
    latest = point;
    reportedSpeed = carried(fix.speedMetresPerSecond(), reportedSpeed, atMs);
    reportedAccuracy = carried(fix.accuracyMetres(), reportedAccuracy, atMs);
    accuracy =
        fix.quality() == Quality.MEASURED || fix.accuracyMetres().isPresent()
            ? new Reading(reportedAccuracy == null ? ASSUMED_METRES : reportedAccuracy.value, atMs)
            : accuracyBefore;
    Point from = earliest == null ? earlier : earliest;
    if (reportedSpeed != null) {
      move(reportedSpeed.value, fix.courseDegrees(), atMs);
    } else if (from != null && atMs > from.atMs) {
      double metres = point.location.metresFrom(from.location);
      OptionalDouble course =
          metres < MOVED_METRES
              ? OptionalDouble.empty()
              : OptionalDouble.of(point.location.bearingFrom(from.location));
      move(metres * 1000 / (atMs - from.atMs), course, atMs);
    } else {
      metresPerSecond = ASSUMED_METRES_PER_SECOND;
    }
  }

  private void move(double speed, OptionalDouble course, long atMs) {
    metresPerSecond = speed;
    if (speed >= MOVING_METRES_PER_SECOND && course.isPresent()) {
      heading = course;
    }
    drivingSinceMs =
        speed < DRIVING_METRES_PER_SECOND
            ? OptionalLong.empty()
            : OptionalLong.of(drivingSinceMs.orElse(atMs));
  }

  /** Ends trust until the next fix is added, because the receiver now reports another place. */
  void contradict() {
    contradicted = true;
    earliest = null; // The jump filter holds the third location.
  }

  /** Forgets the locations, which have turned out to be wrong. The heading stays. */
  void restart() {
    latest = null;
    earlier = null;
    earliest = null;
    accuracy = null;
  }

  /** Null while the track is empty. */
  @Nullable Reach reach() {
    double metres = reportedAccuracy == null ? ASSUMED_METRES : reportedAccuracy.value;
    return latest == null ? null : new Reach(latest.location, latest.atMs, metresPerSecond, metres);
  }

  /** Null while the track is empty. */
  @Nullable View view() {
    if (latest == null) {
      return null;
    }
    List<Location> before = new ArrayList<>(2);
    if (earlier != null) {
      before.add(earlier.location);
    }
    if (earliest != null) {
      before.add(earliest.location);
    }
    long drivenMs = latest.atMs - drivingSinceMs.orElse(latest.atMs);
    return new View(
        latest.location, latest.atMs, trustedUntilMs(), List.copyOf(before), heading, drivenMs);
  }

  private long trustedUntilMs() {
    if (contradicted || accuracy == null || accuracy.value > TRUSTED_METRES) {
      return Long.MIN_VALUE;
    }
    double spareMetres = TRUSTED_METRES - accuracy.value;
    boolean slow = metresPerSecond * TRUSTED_MS / 1000 <= spareMetres;
    return accuracy.atMs + (slow ? TRUSTED_MS : (long) (spareMetres * 1000 / metresPerSecond));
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
}
