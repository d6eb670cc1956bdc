package ecall.vehicle.can;

import ecall.vehicle.can.Entry.Kind;
import ecall.vehicle.text.TextFile;
import ecall.vehicle.text.UnpackedStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/**
 * Steps through the data frames of a recording: candump's log or screen form, Vector ASC or BLF, or
 * PEAK TRC, each plain or in gzip. The content tells the format. It streams, so the length does not
 * matter. A garbled line is counted and skipped. In BLF, each object counts as a line.
 */
public final class Recording implements Closeable {
  /** A longer line is garbled. */
  public static final int MAX_LINE_BYTES = 16_384;

  private static final long UNTIMED_STEP_MICROS = 1_000;
  private static final long MAX_STEP_BACK_MICROS = 1_000_000;
  private static final long MAX_ELAPSED_MICROS = Long.MAX_VALUE / 4_000;

  private final UnpackedStream in;
  private final String name;
  private final Entry entry = new Entry();
  private @Nullable EntryReader reader;
  private long latestMicros = Entry.NO_TIME;
  private long elapsedMicros;
  private long dataFrames;
  private long remoteFrames;
  private long errorFrames;
  private long garbledLines;
  private long firstGarbledLine;
  private boolean endsCut;

  /** Reads from a stream, which closing the recording closes. */
  public Recording(InputStream in) {
    this(in, "the recording");
  }

  /** The same, with a name for the messages of exceptions and warnings. */
  public Recording(InputStream in, String name) {
    this.in = new UnpackedStream(in, name);
    this.name = name;
  }

  /** Opens a file. The exception's message names it and the cause. */
  public static Recording open(Path file) throws IOException {
    return new Recording(TextFile.open(file), file.toString());
  }

  /**
   * Moves to the next data frame; false at the end.
   *
   * @throws IOException also if the input is in a format that is not read, is over a limit, or is
   *     gzip or BLF that is damaged before its end; the message says which
   */
  public boolean next() throws IOException {
    EntryReader entries = reader == null ? startReading() : reader;
    for (Kind kind = entries.next(); kind != null; kind = entries.next()) {
      // In a gzip file that is cut off, the last line may have lost some of its data bytes.
      boolean whole = kind != Kind.GARBLED && !(in.cut() && entries.cut());
      if (!whole) {
        firstGarbledLine = garbledLines++ == 0 ? entries.number() : firstGarbledLine;
        endsCut = entries.cut();
      } else if (kind == Kind.DATA_FRAME) {
        dataFrames++;
        advance(entry.micros);
        return true;
      } else {
        remoteFrames += kind == Kind.REMOTE_FRAME ? 1 : 0;
        errorFrames += kind == Kind.ERROR_FRAME ? 1 : 0;
      }
    }
    return false;
  }

  private EntryReader startReading() throws IOException {
    byte[] head = in.head();
    UnreadFormats.refuse(head, name);
    // A text line could start with the same four letters, but has no zero byte.
    boolean blf =
        new String(head, StandardCharsets.ISO_8859_1).startsWith("LOGG")
            && head[head.length - 1] == 0;
    reader = blf ? new BlfEntries(in, name, entry) : new TextEntries(in, name, entry);
    return reader;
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
    return reader == null ? 0 : reader.number();
  }

  /** The frame's interface or channel, as the recording names it. */
  public String channel() {
    return TextFile.eightBit(entry.channelText, entry.channelStart, entry.channelEnd);
  }

  /** Whether {@link #channel} is that ASCII name. This allocates nothing. */
  public boolean isOn(String channel) {
    boolean same = entry.channelEnd - entry.channelStart == channel.length();
    for (int i = 0; same && i < channel.length(); i++) {
      same = entry.channelText[entry.channelStart + i] == channel.charAt(i);
    }
    return same;
  }

  /** The frame's time as it was recorded, in microseconds. Times between frames are added up. */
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

  /** Whether the last of those lines is the recording's last, and is only cut short. */
  public boolean endsCut() {
    return endsCut;
  }

  /** How many lines so far were frames of any kind, or garbled. */
  public long entries() {
    return dataFrames + remoteFrames + errorFrames + garbledLines;
  }

  /** The format's name for people, once a frame has been read. */
  public String format() {
    return reader == null ? "" : reader.format();
  }

  /** What a user should know about the way that the input has been read, a whole line each. */
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>(reader == null ? List.of() : reader.warnings());
    if (in.cut()) {
      warnings.add("the gzip file is cut off; it was read up to there");
    }
    warnings.replaceAll(warning -> name + ": warning: " + warning);
    return warnings;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
