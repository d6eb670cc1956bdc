package ecall.ivs.cli.msd;

import ecall.ivs.failure.Failure;
import ecall.vehicle.text.LineReader;
import ecall.vehicle.text.TextFile;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.function.ObjLongConsumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** One pass over a file or standard input, in which a bad line is reported and the rest go on. */
public final class Batch {
  static final int MAX_LINE_BYTES = 1 << 22;

  // How soon a run notices that nobody reads its output any more.
  private static final int LINES_PER_FLUSH = 256;

  private final PrintWriter out;
  private final PrintWriter err;
  private final @Nullable Path file;
  private boolean failed;
  private boolean answered;

  /** No file, or {@code -}, means standard input. */
  public Batch(CommandLine command, @Nullable Path file) {
    this.out = command.getOut();
    this.err = command.getErr();
    this.file = file == null || file.toString().equals("-") ? null : file;
  }

  public InputStream open() throws IOException {
    return file == null ? System.in : TextFile.open(file);
  }

  /** Hands over each line with its number. Answers are flushed before any wait for more. */
  public void forEachLine(InputStream in, ObjLongConsumer<String> handler) throws IOException {
    LineReader lines = new LineReader(in, MAX_LINE_BYTES);
    while (lines.next()) {
      if (lines.tooLong()) {
        refuse(lines.number(), "is longer than " + MAX_LINE_BYTES + " bytes");
      } else {
        // Files that were joined with cat have a byte-order mark each.
        String text = lines.text();
        handler.accept(text.startsWith("\uFEFF") ? text.substring(1) : text, lines.number());
      }
      if (!lines.ready() || lines.number() % LINES_PER_FLUSH == 0) {
        flush();
      }
    }
    if (lines.number() == 0) {
      refuse(file == null ? "standard input is empty" : "is empty");
    }
  }

  void answer(String text) {
    answered = true;
    out.print(text);
  }

  /** Refuses an input that has had neither an answer nor a refusal. */
  void requireAnswer(String expected) {
    if (!answered && !failed) {
      refuse((file == null ? "standard input " : "") + "holds no " + expected);
    }
  }

  void warn(String warning) {
    tell("warning: " + warning);
  }

  public void refuse(long line, @Nullable String reason) {
    refuse("line " + line + ": " + reason);
  }

  public void refuse(@Nullable String reason) {
    failed = true;
    tell(reason);
  }

  private void tell(@Nullable String message) {
    out.flush();
    err.println("ivs: " + (file == null ? "" : file + ": ") + message);
  }

  /** Flushes, and gives the exit status. */
  public int finish() {
    flush();
    return failed ? Failure.BAD_INPUT : 0;
  }

  private void flush() {
    if (out.checkError()) {
      throw Failure.refused("cannot write to standard output");
    }
  }
}
