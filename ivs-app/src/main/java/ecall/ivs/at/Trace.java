package ecall.ivs.at;

import java.util.function.Consumer;

/**
 * Turns the bytes on a port into lines for a public bug report: the seconds since the trace began,
 * {@code >} to the module or {@code <} from it, and the text as {@link Mask} leaves it.
 */
public final class Trace {
  private static final char ESCAPE = 0x1B;
  private static final char CTRL_Z = 0x1A;

  private final LineSplitter splitter = new LineSplitter();
  private final long startMs;
  private final Consumer<String> lines;

  public Trace(long startMs, Consumer<String> lines) {
    this.startMs = startMs;
    this.lines = lines;
  }

  /** Takes one write, which is a whole command, a whole payload or an escape. */
  public void sent(byte[] bytes, long nowMs) {
    StringBuilder text = new StringBuilder();
    for (byte each : bytes) {
      if (each >= ' ' && each <= '~') {
        text.append((char) each);
      }
    }
    int last = bytes.length == 0 ? 0 : bytes[bytes.length - 1];
    if (last == ESCAPE) {
      add('>', "(ESC)", nowMs);
    } else if (last == CTRL_Z) {
      add('>', Mask.HIDDEN + " (Ctrl-Z)", nowMs);
    } else if (!text.isEmpty()) {
      add('>', Mask.apply(text.toString()), nowMs);
    }
  }

  public void received(byte[] bytes, int count, long nowMs) {
    for (int i = 0; i < count; i++) {
      String text = splitter.accept(bytes[i], nowMs);
      if (text != null) {
        add('<', Mask.apply(text), nowMs);
      } else if (splitter.takePrompt()) {
        add('<', "(prompt)", nowMs);
      }
    }
  }

  /** Adds a line of the unit's own, such as that the port was lost. */
  public void note(String text, long nowMs) {
    add('-', text, nowMs);
  }

  private void add(char direction, String text, long nowMs) {
    long elapsedMs = Math.max(0, nowMs - startMs);
    String millis = Long.toString(1_000 + elapsedMs % 1_000).substring(1);
    lines.accept(elapsedMs / 1_000 + "." + millis + " " + direction + " " + text);
  }
}
