package ecall.vehicle.can;

import ecall.vehicle.can.Entry.Kind;
import ecall.vehicle.text.LineReader;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads a recording in text, and passes each line to the reader of its format. */
final class TextEntries implements EntryReader {
  private static final int MAX_MIB_BEFORE_FRAME = 64;

  /** So many lines of separated values without a frame make it a CSV file, however it goes on. */
  private static final int CSV_LINES = 1000;

  private final String name;
  private final Entry entry;
  private final LineReader lines;
  private final CandumpLines candump = new CandumpLines();
  private final AscLines asc = new AscLines();
  private final TrcLines trc;
  private boolean insideError;
  private boolean hadFrame;
  private long garbledLines;
  private long csvLines;

  TextEntries(InputStream in, String name, Entry entry) {
    this.name = name;
    this.entry = entry;
    trc = new TrcLines(name);
    lines = new LineReader(new UntilFirstFrame(in), Recording.MAX_LINE_BYTES);
  }

  @Override
  public @Nullable Kind next() throws IOException {
    if (!lines.next()) {
      refuseCsv();
      return null;
    }
    Kind kind = lines.tooLong() ? Kind.GARBLED : read();
    insideError = kind == Kind.ERROR_FRAME || (insideError && kind == Kind.REMARK);
    hadFrame |= kind == Kind.DATA_FRAME;
    if (kind == Kind.GARBLED && !hadFrame) {
      garbledLines++;
      if (UnreadFormats.isCsv(lines.text()) && ++csvLines == CSV_LINES) {
        refuseCsv();
      }
    }
    return kind;
  }

  private void refuseCsv() throws IOException {
    if (!hadFrame && 2 * csvLines > garbledLines) {
      throw UnreadFormats.csv(name);
    }
  }

  private Kind read() throws IOException {
    if (!hadFrame && !trc.inUse()) {
      candump.findKindOfTimes(lines);
    }
    Words words = entry.words;
    byte[] text = lines.bytes();
    words.reset(text, lines.start(), lines.end());
    if (PlainLogLine.read(text, lines.start(), lines.end(), entry)) {
      return candump.timed(entry, Kind.DATA_FRAME);
    }
    if (!trc.inUse()) {
      words.dropColours();
    }
    if (!words.next() || words.first() == '#' || words.first() == '/') {
      return Kind.REMARK;
    }
    if (words.first() == ';') {
      return trc.readHeader(lines.text());
    }
    if (words.first() == '(') {
      return candump.read(entry);
    }
    if (trc.takes(words)) {
      return trc.read(entry);
    }
    // candump -e explains an error frame on the lines below it.
    if ((insideError && text[lines.start()] == '\t') || asc.readHeader(words)) {
      return Kind.REMARK;
    }
    boolean isTime = words.first() <= '9' && words.find('#') == words.end;
    return isTime ? asc.read(entry) : candump.read(entry);
  }

  @Override
  public long number() {
    return lines.number();
  }

  @Override
  public boolean cut() {
    return lines.unfinished();
  }

  @Override
  public String format() {
    if (trc.inUse()) {
      return "PEAK TRC";
    }
    return asc.inUse() ? "Vector ASC" : "candump";
  }

  @Override
  public List<String> warnings() {
    return candump.addsUpTimes()
        ? List.of("each time is since the frame before, as from candump -td; they were added up")
        : List.of();
  }

  /** Ends the reading of an input that is no recording, since it may be endless. */
  private final class UntilFirstFrame extends FilterInputStream {
    private long total;

    UntilFirstFrame(InputStream in) {
      super(in);
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
      if (!hadFrame && total > MAX_MIB_BEFORE_FRAME << 20) {
        throw new IOException(
            name + " has no CAN frame in its first " + MAX_MIB_BEFORE_FRAME + " MiB");
      }
      int count = in.read(buffer, offset, length);
      total += count;
      return count;
    }
  }
}
