package ecall.vehicle.can;

import ecall.vehicle.can.Entry.Kind;

/** The lines of a Vector ASC file, whose header says how its numbers and times are written. */
final class AscLines {
  private boolean hex = true;
  private boolean relative;
  private long micros;
  private boolean inUse;

  /** Whether a header or a frame of this format has been seen. */
  boolean inUse() {
    return inUse;
  }

  /** Tells whether the line, from its current word on, belongs to the header. */
  boolean readHeader(Words words) {
    if (words.is("base")) {
      inUse = true;
      words.next();
      hex = !words.is("dec");
      words.next();
      words.next();
      relative = words.is("relative");
      return true;
    }
    inUse |= words.is("date");
    return words.is("date")
        || words.is("internal")
        || words.is("no")
        || words.is("begin")
        || words.is("end");
  }

  /** Reads a line whose current word is a time. */
  Kind read(Entry entry) {
    Words words = entry.words;
    long time = words.micros(words.start, words.end);
    if (time < 0 || !words.next()) {
      return Kind.GARBLED;
    }
    micros = relative ? Math.min(micros + time, Long.MAX_VALUE / 2) : time;
    entry.micros = micros;
    Kind kind = Kind.REMARK;
    if (words.is("canfd")) {
      kind = fdForm(entry);
    } else if (words.number(false) >= 0) {
      kind = classicForm(entry);
    }
    inUse |= kind == Kind.DATA_FRAME;
    // ASC has many kinds of events, but in any other file a line that only starts with a number is
    // garbled.
    return kind == Kind.REMARK && !inUse ? Kind.GARBLED : kind;
  }

  /** {@code 1 18EBFF00x Rx d 2 01 02 Length = 273910 BitCount = 141 ID = 418119424x} */
  private Kind classicForm(Entry entry) {
    Words words = entry.words;
    entry.markChannel();
    words.next();
    if (words.is("errorframe")) {
      return Kind.ERROR_FRAME;
    }
    boolean extended = (words.last() | 0x20) == 'x';
    long id = id(words, hex);
    boolean mayBeName = id < 0 || words.first() > '9'; // Such as DD or EEC1.
    words.next();
    if (!words.is("rx") && !words.is("tx")) {
      return id < 0 || words.is("txrq") ? Kind.REMARK : Kind.GARBLED;
    }
    words.next();
    if (words.is("r")) {
      return Kind.REMOTE_FRAME;
    }
    long code = words.is("d") && words.next() ? words.number(hex) : -1;
    Frame frame = entry.frame;
    if (code < 0 || code > 15) {
      return Kind.GARBLED;
    }
    frame.setHeader(0, false, Frame.lengthOfCode((int) code, false));
    if (!words.octets(frame, hex)) {
      return Kind.GARBLED;
    }
    // A message that is logged by its name has its id at the line's end, in decimal.
    while (mayBeName && words.next()) {
      if (words.is("id") && words.next() && words.next()) {
        extended = (words.last() | 0x20) == 'x';
        id = id(words, false);
      }
    }
    return frame.setHeader(id, extended, frame.length()) ? Kind.DATA_FRAME : Kind.GARBLED;
  }

  /** {@code CANFD 1 Rx 300 Name 1 0 2 2 01 02 ...}: the name is optional. */
  private Kind fdForm(Entry entry) {
    Words words = entry.words;
    words.next();
    entry.markChannel();
    words.next();
    if (words.is("txrq")) {
      return Kind.REMARK;
    }
    words.next();
    if (words.is("errorframe")) {
      return Kind.ERROR_FRAME;
    }
    boolean extended = (words.last() | 0x20) == 'x';
    long id = id(words, hex);
    words.next();
    if (!words.is("0") && !words.is("1")) {
      words.next();
    }
    words.next();
    long code = words.next() ? words.number(true) : -1;
    long length = words.next() ? words.number(false) : -1;
    if (code < 0 || length > Frame.MAX_LENGTH) {
      return Kind.GARBLED;
    }
    if (!entry.frame.setHeader(id, extended, (int) length) || !words.octets(entry.frame, hex)) {
      return Kind.GARBLED;
    }
    return length == 0 && code != 0 ? Kind.REMOTE_FRAME : Kind.DATA_FRAME;
  }

  private static long id(Words words, boolean hex) {
    int end = (words.last() | 0x20) == 'x' ? words.end - 1 : words.end;
    return hex ? Hex.number(words.text, words.start, end) : words.decimal(words.start, end);
  }
}
