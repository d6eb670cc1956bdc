package ecall.simulator.cli;

import ecall.ivs.text.Spelling;
import ecall.simulator.timeline.Entry;
import ecall.simulator.timeline.Entry.Level;
import ecall.simulator.timeline.Entry.Source;
import ecall.simulator.timeline.Timeline;
import java.io.PrintWriter;
import java.util.Locale;

/** Prints the timeline as it grows. */
final class Narrator {
  private static final int WIDTH = 100;
  private static final String INDENT = " ".repeat(19);

  private final Timeline timeline;
  private final PrintWriter out;
  private final boolean verbose;
  private long seen;

  /** Without {@code verbose} it prints only the steps of the story. */
  Narrator(Timeline timeline, PrintWriter out, boolean verbose) {
    this.timeline = timeline;
    this.out = out;
    this.verbose = verbose;
  }

  /** Prints what is new. */
  void catchUp() {
    for (Entry entry : timeline.after(seen)) {
      seen = entry.sequence();
      if (entry.level() == Level.STEP || (verbose && entry.level() == Level.DETAIL)) {
        print(entry);
      }
    }
    out.flush();
  }

  private void print(Entry entry) {
    String source = Spelling.of(entry.source());
    out.printf(
        Locale.ROOT, "%6.2f s  %-7s  %s%n", entry.elapsedMs() / 1000.0, source, entry.text());
    boolean plainOk = entry.source() == Source.AT && entry.detail().equals("OK");
    if (entry.detail().isEmpty() || plainOk) {
      return;
    }
    StringBuilder line = new StringBuilder();
    for (String part : entry.detail().split(" \\| ", -1)) {
      if (!line.isEmpty() && INDENT.length() + line.length() + part.length() + 5 > WIDTH) {
        out.println(INDENT + "  " + line);
        line.setLength(0);
      }
      line.append(line.isEmpty() ? "" : " | ").append(part);
    }
    out.println(INDENT + "  " + line);
  }
}
