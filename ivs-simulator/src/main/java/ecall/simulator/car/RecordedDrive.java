package ecall.simulator.car;

import ecall.vehicle.gnss.Fix;
import ecall.vehicle.gnss.NmeaDecoder;
import ecall.vehicle.text.TextFile;
import ecall.vehicle.text.TextStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The way of an NMEA recording, at its own pace. The car stands where the recording ends. */
public final class RecordedDrive implements Route {
  /** More than a day at ten fixes a second. */
  static final int MAX_FIXES = 1_000_000;

  private static final int DAY_MS = 86_400_000;
  // Receivers log at least every few seconds, so a longer pause is a lost fix.
  private static final double LOST_AFTER_SECONDS = 5;
  private static final double LONGEST_PAUSE_SECONDS = 120;

  private record Point(double seconds, Place place) {}

  private final List<Point> points = new ArrayList<>();
  private int lastTimeOfDayMs = -1;
  private int index;
  private double seconds;
  private boolean moving = true;

  private RecordedDrive() {}

  /** Reads the whole file. The exception's message names it and the cause. */
  public static RecordedDrive read(Path file) throws IOException {
    RecordedDrive drive = new RecordedDrive();
    NmeaDecoder decoder = new NmeaDecoder(drive::add);
    try (InputStream in = new TextStream(TextFile.open(file))) {
      byte[] buffer = new byte[1 << 16];
      for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
        decoder.feed(buffer, 0, count);
        if (drive.points.size() > MAX_FIXES) {
          throw new IOException(file + " has more than " + MAX_FIXES + " fixes");
        }
      }
    }
    decoder.finish();
    if (drive.points.isEmpty()) {
      throw new IOException(file + " holds no NMEA sentence with a valid fix");
    }
    return drive;
  }

  private void add(Fix fix) {
    int timeOfDayMs = fix.timeOfDayMs().orElse(-1);
    boolean timed = timeOfDayMs >= 0 && lastTimeOfDayMs >= 0;
    double pause = timed ? Math.floorMod(timeOfDayMs - lastTimeOfDayMs, DAY_MS) / 1000.0 : 1;
    // Two drives in one file, or a clock that was set back.
    pause = pause > LONGEST_PAUSE_SECONDS || pause == 0 ? 1 : pause;
    lastTimeOfDayMs = timeOfDayMs;
    Place here = new Place(fix.latitude(), fix.longitude(), 0, 0);
    Point before = points.isEmpty() ? new Point(-pause, here) : points.get(points.size() - 1);
    Place from = before.place();
    double speed = from.metresTo(here.latitude(), here.longitude()) / pause;
    points.add(
        new Point(
            before.seconds() + pause,
            new Place(
                here.latitude(),
                here.longitude(),
                fix.courseDegrees().orElse(speed == 0 ? from.heading() : from.bearingTo(here)),
                fix.speedMetresPerSecond().orElse(speed))));
  }

  @Override
  public void advance(double elapsed, boolean driving) {
    moving = driving;
    seconds += driving ? elapsed : 0;
    while (!ended() && points.get(index + 1).seconds() <= seconds) {
      index++;
    }
  }

  @Override
  public Place place() {
    Place at = points.get(index).place();
    return moving && !ended() ? at : new Place(at.latitude(), at.longitude(), at.heading(), 0);
  }

  @Override
  public boolean hasFix() {
    return ended() || seconds - points.get(index).seconds() <= LOST_AFTER_SECONDS;
  }

  private boolean ended() {
    return index == points.size() - 1;
  }
}
