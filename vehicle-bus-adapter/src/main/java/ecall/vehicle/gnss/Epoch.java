package ecall.vehicle.gnss;

import static ecall.vehicle.gnss.Sentence.NONE;

import ecall.vehicle.gnss.Fix.Quality;
import java.util.EnumSet;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Gathers the sentences that a receiver sends about one moment. */
final class Epoch {
  private static final double KNOT_METRES_PER_SECOND = 1852.0 / 3600;
  private static final double KMH_PER_KNOT = 1.852;
  private static final double MAX_KNOTS = 1000;
  private static final double MAX_HDOP = 10_000;

  /** Twice a range error of 5 m, which is modest for a receiver without corrections. */
  private static final double METRES_PER_HDOP = 10;

  final int timeOfDayMs;

  private final Set<SentenceType> seen = EnumSet.noneOf(SentenceType.class);
  private @Nullable Quality quality;
  private int validTalker = NONE;
  private int voidTalker = NONE;
  private double latitude;
  private double longitude;
  private double knots = Double.NaN;
  private double course = Double.NaN;
  private double hdop = Double.NaN;
  private double errorMetres = Double.NaN;
  private double altitude = Double.NaN;
  private int satellites = NONE;
  private int epochDay = NONE;

  Epoch(int timeOfDayMs) {
    this.timeOfDayMs = timeOfDayMs;
  }

  /** Whether the sentence is about another moment. A repeat with the same time and place is not. */
  boolean endsAt(SentenceType type, Sentence sentence) {
    if (type.timeField == 0) {
      return false;
    }
    int time = sentence.timeOfDayMs(type.timeField);
    if (time != NONE && time != timeOfDayMs) {
      return true;
    }
    if (type.positionField == 0 || !seen.contains(type)) {
      return false;
    }
    // Some receivers report faster than their time stamps count.
    return time == NONE
        || (sentence.talker() == validTalker
            && Math.abs(latitude(type, sentence) - latitude)
                    + Math.abs(longitude(type, sentence) - longitude)
                > 2e-6);
  }

  /** Adds RMC, GGA, GLL or GNS. Its fix counts as no better than {@code best}; null voids it. */
  void addPosition(SentenceType type, Sentence sentence, @Nullable Quality best) {
    seen.add(type);
    Quality said = quality(type, sentence);
    double north = latitude(type, sentence);
    double east = longitude(type, sentence);
    // Zero for both is what a receiver without a position prints.
    if (said == null || best == null || Double.isNaN(north + east) || (north == 0 && east == 0)) {
      voidTalker = sentence.talker();
      return;
    }
    if (quality == null) {
      latitude = north;
      longitude = east;
      validTalker = sentence.talker();
    }
    quality = worse(worse(said, best), quality == null ? said : quality);
    addDetails(type, sentence);
  }

  void forgetSatellites() {
    satellites = NONE;
  }

  private static Quality worse(Quality one, Quality other) {
    return one.compareTo(other) > 0 ? one : other;
  }

  /** Adds what a sentence says beside the position: motion, accuracy and the date. */
  void addDetails(SentenceType type, Sentence sentence) {
    switch (type) {
      case RMC -> {
        knots = or(sentence.number(7, 0, MAX_KNOTS), knots);
        course = or(sentence.number(8, 0, 360), course);
        epochDay = epochDay == NONE ? sentence.epochDay(9) : epochDay;
      }
      case GGA, GNS -> {
        satellites = Math.max(satellites, sentence.integer(7, 999));
        hdop = or(sentence.number(8, Double.MIN_VALUE, MAX_HDOP), hdop);
        altitude = or(sentence.number(9, -100_000, 100_000), altitude);
      }
      case GSA -> {
        if (sentence.integer(2, 3) >= 2) {
          hdop = or(hdop, sentence.number(16, Double.MIN_VALUE, MAX_HDOP));
        }
      }
      case GST -> {
        double north = sentence.number(6, 0, 1e9);
        double east = sentence.number(7, 0, 1e9);
        errorMetres = north + east > 0 ? 2 * Math.sqrt(north * north + east * east) : errorMetres;
      }
      case VTG -> addMotion(sentence);
      case ZDA -> {
        int day =
            Sentence.epochDay(
                sentence.integer(4, 2199), sentence.integer(3, 12), sentence.integer(2, 31));
        epochDay = epochDay == NONE ? day : epochDay;
      }
      default -> {}
    }
  }

  private void addMotion(Sentence vtg) {
    boolean lettered = vtg.fields() > 5;
    if (Double.isNaN(knots) && vtg.at(9, 0) != 'N') {
      double kmh = vtg.number(lettered ? 7 : 4, 0, MAX_KNOTS * KMH_PER_KNOT);
      knots = or(vtg.number(lettered ? 5 : 3, 0, MAX_KNOTS), kmh / KMH_PER_KNOT);
      course = or(vtg.number(1, 0, 360), course);
    }
  }

  private static double latitude(SentenceType type, Sentence sentence) {
    return sentence.angle(type.positionField, 90, 'N', 'S');
  }

  private static double longitude(SentenceType type, Sentence sentence) {
    return sentence.angle(type.positionField + 2, 180, 'E', 'W');
  }

  /** Null if the sentence calls its position void. */
  private static @Nullable Quality quality(SentenceType type, Sentence sentence) {
    if (type == SentenceType.GGA) {
      return switch (sentence.integer(6, 9)) {
        case 1, 2, 3, 4, 5, 9 -> Quality.MEASURED;
        case 6 -> Quality.ESTIMATED;
        case 7, 8 -> Quality.ARTIFICIAL;
        default -> null;
      };
    }
    if (type == SentenceType.GNS) {
      Quality best = null;
      for (int system = 0; system < sentence.length(6); system++) {
        Quality each = mode(sentence.at(6, system));
        best = best == null || (each != null && each.compareTo(best) < 0) ? each : best;
      }
      return best;
    }
    char status = sentence.at(type == SentenceType.RMC ? 2 : 6, 0);
    char mode = sentence.at(type == SentenceType.RMC ? 12 : 7, 0);
    return status == 'A' || status == 'D' ? mode(mode == 0 ? 'A' : mode) : null;
  }

  private static @Nullable Quality mode(char letter) {
    return switch (letter) {
      case 'A', 'D', 'F', 'P', 'R' -> Quality.MEASURED;
      case 'E' -> Quality.ESTIMATED;
      case 'M', 'S' -> Quality.ARTIFICIAL;
      default -> null;
    };
  }

  /** The fix so far, or null without a valid position. */
  @Nullable Fix fix(int fallbackDay) {
    if (quality == null) {
      return null;
    }
    boolean measured = quality == Quality.MEASURED && voidTalker != validTalker && satellites != 0;
    return new Fix(
        latitude,
        longitude,
        quality == Quality.MEASURED && !measured ? Quality.ESTIMATED : quality,
        optional(epochDay == NONE ? fallbackDay : epochDay),
        optional(timeOfDayMs),
        optional(knots * KNOT_METRES_PER_SECOND),
        optional(course % 360),
        optional(hdop),
        optional(or(errorMetres, measured ? hdop * METRES_PER_HDOP : Double.NaN)),
        optional(altitude),
        optional(satellites));
  }

  private static double or(double value, double fallback) {
    return Double.isNaN(value) ? fallback : value;
  }

  private static OptionalDouble optional(double value) {
    return Double.isNaN(value) ? OptionalDouble.empty() : OptionalDouble.of(value);
  }

  private static OptionalInt optional(int value) {
    return value == NONE ? OptionalInt.empty() : OptionalInt.of(value);
  }
}
