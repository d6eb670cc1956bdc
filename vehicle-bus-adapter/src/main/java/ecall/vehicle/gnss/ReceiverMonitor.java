package ecall.vehicle.gnss;

import ecall.vehicle.gnss.GnssListener.Part;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.LongSupplier;

/**
 * Decodes what a live receiver sends, passes its fixes to the {@link Tracker}, and reports its
 * faults. Times are those of the monotonic clock, so that a suspend does not count as silence.
 */
final class ReceiverMonitor implements Consumer<Fix> {
  private static final long SILENT_MS = 5000;
  private static final long NO_POSITION_SENTENCE_MS = 8000;
  private static final String NO_POSITION_SENTENCE =
      "the receiver sends no position sentence (RMC, GGA, GLL or GNS); it may be in binary mode";

  private final GnssListener listener;
  private final LongSupplier suspendedMs;
  private final Map<Part, String> faults = new EnumMap<>(Part.class);
  private final Tracker tracker = new Tracker();
  private final NmeaDecoder decoder;
  private boolean heardNoise;
  private long sentenceAtMs;
  private long positionSentenceAtMs;
  private long nowMs;

  /** {@code viaGpsd} says that the sentences may be gpsd's own, made from binary reports. */
  ReceiverMonitor(GnssListener listener, LongSupplier suspendedMs, boolean viaGpsd) {
    this.listener = listener;
    this.suspendedMs = suspendedMs;
    this.decoder = new NmeaDecoder(this, viaGpsd ? new UbxStatus() : null);
  }

  /** For any thread. */
  GnssSnapshot snapshot(long atMs) {
    return tracker.snapshot(atMs + suspendedMs.getAsLong());
  }

  void opened(long atMs) {
    sentenceAtMs = atMs;
    positionSentenceAtMs = atMs;
    heardNoise = false;
  }

  /** Takes the result of a read; a count of 0 lets time pass. */
  void received(byte[] bytes, int count, long atMs) {
    nowMs = atMs;
    long sentences = decoder.sentences();
    long positionSentences = decoder.positionSentences();
    decoder.feed(bytes, 0, count);
    if (decoder.sentences() == sentences) {
      heardNoise |= count > 2;
      if (silenceMs() >= SILENT_MS) {
        lost(heardNoise ? "the receiver sends data, but no valid NMEA" : "the receiver is silent");
      }
      return;
    }
    sentenceAtMs = atMs;
    heardNoise = false;
    Fix fix = decoder.pending();
    if (fix != null) {
      tracker.update(fix, atMs + suspendedMs.getAsLong());
    }
    if (decoder.positionSentences() > positionSentences) {
      positionSentenceAtMs = atMs;
      heal(Part.RECEIVER);
    } else if (atMs - positionSentenceAtMs >= NO_POSITION_SENTENCE_MS) {
      lost(NO_POSITION_SENTENCE);
    }
    switch (decoder.antenna()) {
      case OK -> heal(Part.ANTENNA);
      case OPEN -> raise(Part.ANTENNA, "the receiver reports that no antenna is connected");
      case SHORT -> raise(Part.ANTENNA, "the receiver reports a short circuit at its antenna");
    }
  }

  /** Takes the final form of a moment's fix from the decoder. */
  @Override
  public void accept(Fix fix) {
    tracker.complete(fix, nowMs + suspendedMs.getAsLong());
  }

  /** The time from the opening or the last valid sentence to the last read. */
  long silenceMs() {
    return nowMs - sentenceAtMs;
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
