package ecall.vehicle.gnss;

import ecall.vehicle.gnss.GnssListener.Part;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.Consumer;

/**
 * Follows a live receiver: bytes and the time go in, and the track and faults come out. One thread
 * feeds it, and any may read the track.
 */
final class Tracker implements Consumer<Fix> {
  private static final long SILENT_MS = 5000;

  private final GnssListener listener;
  private final Map<Part, String> faults = new EnumMap<>(Part.class);
  private final NmeaDecoder decoder = new NmeaDecoder(this);
  private volatile Track track = Track.EMPTY;
  private boolean momentIsOnTrack;
  private boolean heardNoise;
  private long heardAtMs;
  private long nowMs;

  Tracker(GnssListener listener) {
    this.listener = listener;
  }

  GnssSnapshot snapshot(long atMs) {
    return track.at(atMs);
  }

  void opened(long atMs) {
    heardAtMs = atMs;
    heardNoise = false;
  }

  /** Takes the result of a read; a count of 0 lets time pass. */
  void received(byte[] bytes, int count, long atMs) {
    nowMs = atMs;
    long before = decoder.sentences();
    decoder.feed(bytes, 0, count);
    if (decoder.sentences() == before) {
      heardNoise |= count > 2;
      if (silenceMs() >= SILENT_MS) {
        lost(heardNoise ? "the receiver sends data, but no valid NMEA" : "the receiver is silent");
      }
      return;
    }
    opened(atMs);
    Fix fix = decoder.pending();
    if (fix != null) {
      follow(fix);
    }
    heal(Part.RECEIVER);
    switch (decoder.antenna()) {
      case OK -> heal(Part.ANTENNA);
      case OPEN -> raise(Part.ANTENNA, "the receiver reports that no antenna is connected");
      case SHORT -> raise(Part.ANTENNA, "the receiver reports a short circuit at its antenna");
    }
  }

  /** Takes the final form of a moment's fix from the decoder. */
  @Override
  public void accept(Fix fix) {
    follow(fix);
    momentIsOnTrack = false;
  }

  private void follow(Fix fix) {
    if (fix.quality() != Fix.Quality.ARTIFICIAL) {
      track = momentIsOnTrack ? track.amended(fix) : track.plus(fix, nowMs);
      momentIsOnTrack = true;
    } else if (momentIsOnTrack) {
      // An earlier sentence passed this position off as real.
      track = Track.EMPTY;
    }
  }

  /** The time from the opening or the last valid sentence to the last read. */
  long silenceMs() {
    return nowMs - heardAtMs;
  }

  void lost(String cause) {
    raise(Part.RECEIVER, cause);
  }

  private void raise(Part part, String cause) {
    if (!cause.equals(faults.put(part, cause))) {
      listener.fault(part, cause);
    }
  }

  private void heal(Part part) {
    if (faults.remove(part) != null) {
      listener.healed(part);
    }
  }
}
