package ecall.vehicle.can;

import ecall.vehicle.can.Entry.Kind;
import ecall.vehicle.text.LineReader;
import java.io.IOException;
import java.time.DateTimeException;
import java.time.LocalDate;

/** The lines of candump: {@code (1.5) can0 123#0102}, or {@code can0 123 [2] 01 02}. */
final class CandumpLines {
  private static final long ERROR_FLAG = 0x20000000;

  private enum Times {
    NOT_SEEN,
    ABSOLUTE,
    SINCE_LAST_FRAME
  }

  private Times times = Times.NOT_SEEN;
  private long sumMicros;

  /** At the first line with a time, looks ahead to see how the times count. */
  void findKindOfTimes(LineReader lines) throws IOException {
    if (times != Times.NOT_SEEN) {
      return;
    }
    // Only -td and -tz pad the seconds to three digits.
    String line = lines.text();
    int open = line.indexOf('(');
    if (open >= 0 && line.startsWith("(0", open) && line.startsWith(".", open + 4)) {
      boolean delta = DeltaTimes.areIn(lines.lookAhead(DeltaTimes.SAMPLE_LINES));
      times = delta ? Times.SINCE_LAST_FRAME : Times.ABSOLUTE;
    }
  }

  boolean addsUpTimes() {
    return times == Times.SINCE_LAST_FRAME;
  }

  /** Makes the time of a line that has been read count from the start. Returns its kind. */
  Kind timed(Entry entry, Kind kind) {
    if (times == Times.SINCE_LAST_FRAME && entry.micros >= 0) {
      sumMicros = Math.min(sumMicros + entry.micros, Long.MAX_VALUE / 2);
      entry.micros = sumMicros;
    }
    return kind;
  }

  /** Reads from the current word on. */
  Kind read(Entry entry) {
    return timed(entry, readAsWritten(entry));
  }

  private static Kind readAsWritten(Entry entry) {
    Words words = entry.words;
    entry.micros = Entry.NO_TIME;
    if (words.first() == '(') {
      entry.micros =
          words.last() == ')' ? words.micros(words.start + 1, words.end - 1) : date(words);
      if (entry.micros < 0) {
        return Kind.GARBLED;
      }
      words.next();
    }
    entry.markChannel();
    if (words.find('#') < words.end) {
      entry.channelEnd = entry.channelStart; // A bare frame, as cansend takes it.
    } else {
      words.next();
    }
    int hash = words.find('#');
    return hash < words.end ? logForm(words, hash, entry.frame) : screenForm(words, entry.frame);
  }

  /** The form of {@code -t A}, {@code (2020-01-31 12:00:00.5)}. It names no zone: UTC stands in. */
  private static long date(Words words) {
    try {
      long day = LocalDate.parse(words.string(words.start + 1, words.end)).toEpochDay();
      if (!words.next() || words.length() < 9 || words.last() != ')' || day > 1_000_000) {
        return -1;
      }
      long hours = words.decimal(words.start, words.start + 2);
      long minutes = words.decimal(words.start + 3, words.start + 5);
      long micros = words.micros(words.start + 6, words.end - 1);
      boolean valid = day >= 0 && hours >= 0 && minutes >= 0 && micros >= 0;
      return valid ? ((day * 24 + hours) * 60 + minutes) * 60_000_000 + micros : -1;
    } catch (DateTimeException e) {
      return -1;
    }
  }

  private static Kind logForm(Words words, int hash, Frame frame) {
    byte[] text = words.text;
    long id = Hex.number(text, words.start, hash);
    boolean extended = hash - words.start > 3;
    int from = hash + 1;
    int to = words.end;
    if (isError(id)) {
      return Kind.ERROR_FRAME;
    }
    if (from < to && (text[from] | 0x20) == 'r') {
      return Frame.isId(id, extended) && to - from <= 4 ? Kind.REMOTE_FRAME : Kind.GARBLED;
    }
    boolean fd = from + 1 < to && text[from] == '#' && Hex.digit(text[from + 1]) >= 0;
    if (fd) {
      from += 2;
    } else if (to - from == 18 && text[to - 2] == '_') {
      to -= 2; // A length code above 8.
    }
    int length = (to - from) / 2;
    boolean valid =
        (to - from) % 2 == 0
            && (fd || length <= 8)
            && frame.setHeader(id, extended, length)
            && Hex.octets(text, from, frame.data, length);
    // At most the direction follows. More is a second line that lost its line end.
    return valid && (!words.next() || words.length() <= 2) ? Kind.DATA_FRAME : Kind.GARBLED;
  }

  private static Kind screenForm(Words words, Frame frame) {
    if (words.is("rx") || words.is("tx")) { // -x adds the direction and two flags.
      words.next();
      words.next();
      words.next();
    }
    long id = words.number(true);
    boolean extended = words.length() > 3;
    words.next();
    long length = -1;
    if (words.first() == '[' && words.last() == ']') {
      length = words.decimal(words.start + 1, words.end - 1);
    } else if (words.first() == '{' && words.length() == 3) {
      int code = Hex.digit(words.text[words.start + 1]);
      length = Frame.lengthOfCode(code, false);
    }
    if (length < 0 || length > Frame.MAX_LENGTH) {
      return Kind.GARBLED;
    }
    if (isError(id)) {
      return Kind.ERROR_FRAME;
    }
    if (!frame.setHeader(id, extended, (int) length)) {
      return Kind.GARBLED;
    }
    boolean whole = words.octets(frame, true);
    if (whole && (!words.next() || words.first() == '\'' || words.first() == '`')) {
      return Kind.DATA_FRAME;
    }
    return words.is("remote") ? Kind.REMOTE_FRAME : Kind.GARBLED;
  }

  private static boolean isError(long id) {
    return id >= ERROR_FLAG && id < 2 * ERROR_FLAG;
  }
}
