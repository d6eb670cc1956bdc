package ecall.vehicle.gnss;

import static ecall.vehicle.gnss.Sentence.DAY_MS;
import static ecall.vehicle.gnss.Sentence.NONE;

import ecall.vehicle.gnss.Fix.Quality;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Turns NMEA 0183 bytes, in any split, into one {@link Fix} for each moment with a valid position.
 * It reads RMC, GGA, GLL, GNS, GSA, GST, VTG and ZDA from any talker, and skips everything else. No
 * input makes it throw, and its memory is fixed. One thread at a time may use it.
 */
public final class NmeaDecoder {
  private static final int MAX_DATE_CARRY_MS = 60_000;

  private final Framer framer = new Framer();
  private final Consumer<Fix> sink;
  private final @Nullable UbxStatus ubx;
  private long positionSentences;
  private Epoch epoch = new Epoch(NONE);
  private int lastEpochDay = NONE;
  private int lastTimeOfDayMs;
  private Antenna antenna = Antenna.OK;

  /** The sink gets each fix once the next moment begins, or at {@link #finish()}. */
  public NmeaDecoder(Consumer<Fix> sink) {
    this(sink, null);
  }

  /** With a status, u-blox binary reports in the stream overrule the sentences after them. */
  NmeaDecoder(Consumer<Fix> sink, @Nullable UbxStatus ubx) {
    this.sink = sink;
    this.ubx = ubx;
  }

  /** Takes the next bytes of the stream. */
  public void feed(byte[] bytes, int offset, int length) {
    for (int i = offset; i < offset + length; i++) {
      if (ubx != null) {
        ubx.accept(bytes[i]);
      }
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

  /** How many of those could hold a position, with or without a fix: RMC, GGA, GLL and GNS. */
  public long positionSentences() {
    return positionSentences;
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
      positionSentences += type.positionField > 0 ? 1 : 0;
      if (type.positionField == 0) {
        epoch.addDetails(type, sentence);
      } else if (ubx != null && ubx.applies()) {
        epoch.addPosition(type, sentence, ubx.nextPosition());
        epoch.forgetSatellites(); // gpsd writes 0 until the receiver has listed them.
      } else {
        epoch.addPosition(type, sentence, Quality.MEASURED);
      }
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

  /** The fix of the current moment so far, for a live reader that cannot wait for the next. */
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
