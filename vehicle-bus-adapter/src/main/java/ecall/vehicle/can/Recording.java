package ecall.vehicle.can;

import ecall.vehicle.can.Entry.Kind;
import ecall.vehicle.text.LineReader;
import ecall.vehicle.text.TextFile;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.OptionalLong;

/**
 * Steps through the data frames of a recording: candump's log or screen form, or Vector ASC. It
 * streams, so the length does not matter. A garbled line is counted and skipped.
 */
public final class Recording implements Closeable {
  /** A longer line is garbled. */
  public static final int MAX_LINE_BYTES = 16_384;

  private static final long UNTIMED_STEP_MICROS = 1_000;
  private static final long MAX_STEP_BACK_MICROS = 1_000_000;
  private static final long MAX_ELAPSED_MICROS = Long.MAX_VALUE / 4_000;

  private final LineReader lines;
  private final Entry entry = new Entry();
  private final AscLines asc = new AscLines();
  private boolean insideError;
  private long latestMicros = Entry.NO_TIME;
  private long elapsedMicros;
  private long remoteFrames;
  private long errorFrames;
  private long garbledLines;
  private long firstGarbledLine;

  /** Reads from a stream, which closing the recording closes. */
  public Recording(InputStream in) {
    lines = new LineReader(in, MAX_LINE_BYTES);
  }

  /** Opens a file. The exception's message names it and the cause. */
  public static Recording open(Path file) throws IOException {
    return new Recording(TextFile.open(file));
  }

  /** Moves to the next data frame; false at the end. */
  public boolean next() throws IOException {
    while (lines.next()) {
      Kind kind = lines.tooLong() ? Kind.GARBLED : read();
      insideError = kind == Kind.ERROR_FRAME || (insideError && kind == Kind.REMARK);
      if (kind == Kind.DATA_FRAME) {
        advance(entry.micros);
        return true;
      }
      remoteFrames += kind == Kind.REMOTE_FRAME ? 1 : 0;
      errorFrames += kind == Kind.ERROR_FRAME ? 1 : 0;
      if (kind == Kind.GARBLED && garbledLines++ == 0) {
        firstGarbledLine = lines.number();
      }
    }
    return false;
  }

  private Kind read() {
    Words words = entry.words;
    words.reset(lines.bytes(), lines.start(), lines.end());
    if (PlainLogLine.read(lines.bytes(), lines.start(), lines.end(), entry)) {
      return Kind.DATA_FRAME;
    }
    if (!words.next() || words.first() == '#' || words.first() == '/') {
      return Kind.REMARK;
    }
    if (words.first() == '(') {
      return CandumpLine.read(entry);
    }
    // candump -e explains an error frame on the lines below it.
    if ((insideError && words.text[lines.start()] == '\t') || asc.readHeader(words)) {
      return Kind.REMARK;
    }
    boolean isTime = words.first() <= '9' && words.find('#') == words.end;
    return isTime ? asc.read(entry) : CandumpLine.read(entry);
  }

  private void advance(long micros) {
    long step = UNTIMED_STEP_MICROS;
    if (micros != Entry.NO_TIME) {
      step = latestMicros == Entry.NO_TIME ? 0 : micros - latestMicros;
      // Channels are merged a little out of order. A long way back, the clock was set.
      if (step >= 0 || step < -MAX_STEP_BACK_MICROS) {
        latestMicros = micros;
      }
    }
    elapsedMicros = Math.min(elapsedMicros + Math.max(step, 0), MAX_ELAPSED_MICROS);
  }

  /** The frame, valid until {@link #next}. */
  public Frame frame() {
    return entry.frame;
  }

  /** The frame's line, from 1. */
  public long line() {
    return lines.number();
  }

  /** The frame's interface or channel, as the recording names it. */
  public String channel() {
    return entry.words.string(entry.channelStart, entry.channelEnd);
  }

  /** Whether {@link #channel} is that ASCII name. This allocates nothing. */
  public boolean isOn(String channel) {
    boolean same = entry.channelEnd - entry.channelStart == channel.length();
    for (int i = 0; same && i < channel.length(); i++) {
      same = entry.words.text[entry.channelStart + i] == channel.charAt(i);
    }
    return same;
  }

  /** The frame's time as it was recorded, in microseconds. */
  public OptionalLong micros() {
    return entry.micros == Entry.NO_TIME ? OptionalLong.empty() : OptionalLong.of(entry.micros);
  }

  /** The time since the first frame. It never goes back, and a frame without a time takes 1 ms. */
  public long elapsedNanos() {
    return elapsedMicros * 1_000;
  }

  /** Whether any frame so far had a time. */
  public boolean timed() {
    return latestMicros != Entry.NO_TIME;
  }

  /** How many remote frames were skipped so far. */
  public long remoteFrames() {
    return remoteFrames;
  }

  /** How many error frames were skipped so far. */
  public long errorFrames() {
    return errorFrames;
  }

  /** How many lines could not be read so far. */
  public long garbledLines() {
    return garbledLines;
  }

  /** The first of those lines, or 0. */
  public long firstGarbledLine() {
    return firstGarbledLine;
  }

  @Override
  public void close() throws IOException {
    lines.close();
  }
}
