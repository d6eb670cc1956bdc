package ecall.ivs.cli;

import java.io.PrintWriter;
import java.io.StringWriter;

/** What a run of {@code ivs} gave. */
public record Outcome(int status, String out, String err) {
  public static Outcome of(String... args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status =
        CommandTree.create()
            .setOut(new PrintWriter(out))
            .setErr(new PrintWriter(err))
            .execute(args);
    return new Outcome(status, out.toString(), err.toString());
  }
}
