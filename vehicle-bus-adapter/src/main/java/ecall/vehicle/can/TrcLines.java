package ecall.vehicle.can;

import ecall.vehicle.can.Entry.Kind;
import ecall.vehicle.text.Names;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Locale;

/**
 * The lines of a PEAK TRC file of version 1.0 to 2.1, such as {@code 7 17.535 DT 1 0100 Rx - 2 01
 * 02}. PEAK names each column by a letter: N the number, O the time offset in milliseconds, T the
 * type, B the bus, I the id, d the direction, R reserved, L the length code, l the length, and D
 * the data.
 */
final class TrcLines {
  private static final byte[] ONLY_BUS = {'1'};
  private static final int MAX_STANDARD_ID_DIGITS = 4;
  private static final int MAX_LENGTH_CODE = 15;

  /** The id of a line about the bus's state, in version 1. */
  private static final long NO_ID = 0xFFFFFFFFL;

  private final String name;
  private byte[] columns = ascii("NOILD"); // Version 1.0 has no line that names it.
  private boolean inUse;

  // Of the current line.
  private boolean fd;
  private long id;
  private boolean extended;
  private long length;
  private boolean lengthIsCode;

  TrcLines(String name) {
    this.name = name;
  }

  boolean inUse() {
    return inUse;
  }

  /** Whether the line, at its first word, is one of this format. */
  boolean takes(Words words) {
    inUse = inUse || (words.last() == ')' && words.decimal(words.start, words.end - 1) >= 0);
    return inUse;
  }

  /** Reads a line that starts with a semicolon. */
  Kind readHeader(String line) throws IOException {
    int equals = line.indexOf('=');
    String key = line.substring(0, Math.max(equals, 0)).strip().toUpperCase(Locale.ROOT);
    String value = line.substring(equals + 1).strip();
    if (key.equals(";$FILEVERSION")) {
      inUse = true;
      columns = ascii(columnsOf(value));
    } else if (key.equals(";$COLUMNS")) {
      String letters = value.replace(",", "").replace(" ", "");
      if (!letters.matches("(?=.*O)(?=.*I)(?=.*[lL])[NOTBIdRlL]{3,9}D")) {
        throw new IOException(name + " has TRC columns that are not read: " + Names.quote(value));
      }
      columns = ascii(letters);
    }
    return Kind.REMARK;
  }

  private String columnsOf(String version) throws IOException {
    return switch (version) {
      case "1.0" -> "NOILD";
      case "1.1" -> "NOTILD";
      case "1.2" -> "NOBTILD";
      case "1.3" -> "NOBTIRLD";
      case "2.0" -> "NOTIdlD";
      case "2.1" -> "NOTBIdRLD";
      default ->
          throw new IOException(
              name
                  + " is PEAK TRC "
                  + Names.quote(version)
                  + ", and only 1.0 to 2.1 are read; save it as 2.1 with PEAK-Converter");
    };
  }

  /** Reads a line from its first word on. */
  Kind read(Entry entry) {
    fd = false;
    entry.setChannel(ONLY_BUS, 0, 1);
    // The last column is the data.
    for (int column = 0; column < columns.length - 1; column++) {
      Kind kind = column == 0 || entry.words.next() ? read(columns[column], entry) : Kind.GARBLED;
      if (kind != Kind.DATA_FRAME) {
        return kind;
      }
    }
    return readData(entry.words, entry.frame);
  }

  /** Reads one column. {@code DATA_FRAME} means that the line may still be one. */
  private Kind read(byte column, Entry entry) {
    Words words = entry.words;
    switch (column) {
      case 'O' -> {
        long nanos = words.micros(words.start, words.end); // Milliseconds, read as seconds.
        entry.micros = nanos / 1000;
        return nanos < 0 ? Kind.GARBLED : Kind.DATA_FRAME;
      }
      case 'T' -> {
        return readType(words);
      }
      case 'B' -> entry.markChannel();
      case 'I' -> {
        id = words.number(true);
        extended = words.length() > MAX_STANDARD_ID_DIGITS;
        return id == NO_ID ? Kind.REMARK : Kind.DATA_FRAME;
      }
      case 'L', 'l' -> {
        length = words.number(false);
        lengthIsCode = column == 'L';
      }
      default -> {}
    }
    return Kind.DATA_FRAME;
  }

  private Kind readType(Words words) {
    if (words.is("dt") || words.is("rx") || words.is("tx")) {
      return Kind.DATA_FRAME;
    }
    fd = words.is("fd") || words.is("fb") || words.is("fe") || words.is("bi");
    if (fd) {
      return Kind.DATA_FRAME;
    }
    if (words.is("rr")) {
      return Kind.REMOTE_FRAME;
    }
    if (words.is("er") || words.is("error")) {
      return Kind.ERROR_FRAME;
    }
    boolean event = words.is("st") || words.is("ec") || words.is("ev") || words.is("warng");
    return event ? Kind.REMARK : Kind.GARBLED;
  }

  private Kind readData(Words words, Frame frame) {
    // PEAK's tools also list a J1939 message that they have put together from several frames.
    boolean joined = !fd && extended && length > 8;
    long bytes =
        lengthIsCode && length <= MAX_LENGTH_CODE ? Frame.lengthOfCode((int) length, fd) : length;
    if (joined && bytes > 8) {
      return Kind.REMARK;
    }
    if (bytes > Frame.MAX_LENGTH || !frame.setHeader(id, extended, (int) bytes)) {
      return Kind.GARBLED;
    }
    if (words.octets(frame, true) && !words.next()) {
      return Kind.DATA_FRAME;
    }
    if (words.is("rtr")) {
      return Kind.REMOTE_FRAME;
    }
    if (words.is("error")) {
      return Kind.ERROR_FRAME;
    }
    return joined ? Kind.REMARK : Kind.GARBLED;
  }

  private static byte[] ascii(String text) {
    return text.getBytes(StandardCharsets.US_ASCII);
  }
}
