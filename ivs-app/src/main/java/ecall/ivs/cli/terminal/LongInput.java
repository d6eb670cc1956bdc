package ecall.ivs.cli.terminal;

import ecall.ivs.time.Clocks;
import ecall.vehicle.text.TextFile;
import java.io.File;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * A command's input file, or with {@code -} its standard input. Before each read the output is
 * flushed, so that a live pipe shows at once, and the input ends when nobody takes the output any
 * more. A long file shows its progress on a terminal.
 */
public final class LongInput extends FilterInputStream {
  private static final long PROGRESS_MS = 500;

  private final PrintWriter out;
  private final PrintWriter err;
  private final long size;
  private long done;
  private long shownAtMs = Clocks.monotonicMs();
  private boolean showing;

  /** A size of 0 shows no progress. */
  LongInput(InputStream in, long size, PrintWriter out, PrintWriter err) {
    super(in);
    this.size = size;
    this.out = out;
    this.err = err;
  }

  /** The exception's message names the file and the cause. */
  public static LongInput open(Path file, PrintWriter out, PrintWriter err) throws IOException {
    if (file.toString().equals("-")) {
      return new LongInput(System.in, 0, out, err);
    }
    File onDisk = file.toFile();
    return new LongInput(TextFile.open(file), errIsTerminal() ? onDisk.length() : 0, out, err);
  }

  // System.console() is about standard input and output, and the output is often redirected.
  private static boolean errIsTerminal() {
    try {
      String device = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
      return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
    } catch (IOException e) {
      return false;
    }
  }

  @Override
  public int read(byte[] buffer, int offset, int length) throws IOException {
    int count = out.checkError() ? -1 : in.read(buffer, offset, length);
    done += Math.max(count, 0);
    if (size > 0 && Clocks.monotonicMs() - shownAtMs > PROGRESS_MS) {
      shownAtMs = Clocks.monotonicMs();
      showing = true;
      // The cursor goes back to the start, so that the next line of results writes over it.
      err.print(Math.min(100, 100 * done / size) + "%\r");
      err.flush();
    }
    return count;
  }

  @Override
  public void close() throws IOException {
    if (showing) {
      err.print("    \r");
      err.flush();
    }
    in.close();
  }
}
