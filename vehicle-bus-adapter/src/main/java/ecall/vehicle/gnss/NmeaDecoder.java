package ecall.vehicle.gnss;

import static ecall.vehicle.gnss.Sentence.NONE;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Turns NMEA 0183 bytes, in any split, into one {@link Fix} for each moment with a valid position.
 * It reads RMC, GGA, GLL, GNS, GSA, GST, VTG and ZDA from any talker, and skips everything else. No
 * input makes it throw, and its memory is fixed. One thread at a time may use it.
 */
public final class NmeaDecoder {
  private static final int DAY_MS = 86_400_000;
  private static final int MAX_DATE_CARRY_MS = 60_000;

  private final Framer framer = new Framer();
  private final Consumer<Fix> sink;
  private Epoch epoch = new Epoch(NONE);
  private int lastEpochDay = NONE;
  private int lastTimeOfDayMs;
  private Antenna antenna = Antenna.OK;

  /** The sink gets each fix once the next moment begins, or at {@link #finish()}. */
  public NmeaDecoder(Consumer<Fix> sink) {
    this.sink = sink;
  }

  /** Takes the next bytes of the stream. */
  public void feed(byte[] bytes, int offset, int length) {
    for (int i = offset; i < offset + length; i++) {
      if (framer.accept(bytes[i])) {
        read(framer.type(), framer.sentence());
      }
    }
  }

  /** Ends the stream, and gives out its last fix. */
  public void finish() {
    feed(new byte[] {'\n'}, 0, 1);
    begin(NONE);
  }

  /** How many valid sentences there were, of any type. */
  public long sentences() {
    return framer.good();
  }

  /** How many sentences were dropped: cut short, too long, or with a wrong checksum. */
  public long garbled() {
    return framer.garbled();
  }

  private void read(SentenceType type, Sentence sentence) {
    if (type == SentenceType.TXT) {
      Antenna reported = Antenna.of(sentence);
      antenna = reported == null ? antenna : reported;
    } else if (type != SentenceType.OTHER) {
      if (epoch.endsAt(type, sentence)) {
        begin(sentence.timeOfDayMs(type.timeField));
      }
      epoch.add(type, sentence);
    }
  }

  private void begin(int timeOfDayMs) {
    Fix fix = pending();
    if (fix != null && fix.epochDay().isPresent() && fix.timeOfDayMs().isPresent()) {
      lastEpochDay = fix.epochDay().getAsInt();
      lastTimeOfDayMs = fix.timeOfDayMs().getAsInt();
    }
    epoch = new Epoch(timeOfDayMs);
    if (fix != null) {
      sink.accept(fix);
    }
  }

  /** The fix of the moment that is still being reported. A live reader cannot wait for its end. */
  @Nullable Fix pending() {
    // Only RMC and ZDA have a date, and they may come less often than the position.
    int sinceMs = Math.floorMod(epoch.timeOfDayMs - lastTimeOfDayMs, DAY_MS);
    if (lastEpochDay == NONE || epoch.timeOfDayMs == NONE || sinceMs > MAX_DATE_CARRY_MS) {
      return epoch.fix(NONE);
    }
    return epoch.fix(lastEpochDay + (epoch.timeOfDayMs < lastTimeOfDayMs ? 1 : 0));
  }

  Antenna antenna() {
    return antenna;
  }
}
