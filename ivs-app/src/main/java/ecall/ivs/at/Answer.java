package ecall.ivs.at;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a command ended.
 *
 * @param lines the information lines before the final result code
 * @param detail what follows {@code +CME ERROR:}, or else empty
 */
public record Answer(Result result, List<String> lines, String detail) {
  /** The final result codes of TS 27.007 Annex B, and the two ways of getting none. */
  public enum Result {
    OK,
    ERROR,
    CME_ERROR,
    NO_CARRIER,
    BUSY,
    NO_ANSWER,
    NO_DIALTONE,
    /** No final code came that is surely this command's. The command may have been run. */
    SILENCE,
    /** The command was never written. */
    DROPPED;

    /** Whether the code tells of a call's end, and so also comes unasked. */
    boolean endsCall() {
      return this == NO_CARRIER || this == BUSY || this == NO_ANSWER || this == NO_DIALTONE;
    }
  }

  /** An answer without text. */
  public static Answer of(Result result) {
    return new Answer(result, List.of(), "");
  }

  public boolean ok() {
    return result == Result.OK;
  }

  /** Whether the module answered, and said no. */
  public boolean refused() {
    return result != Result.OK && result != Result.SILENCE && result != Result.DROPPED;
  }

  /** The first information line with this name, such as {@code +CRSM}. */
  public @Nullable ResponseLine line(String name) {
    for (String text : lines) {
      ResponseLine line = ResponseLine.parse(text);
      if (line.name().equals(name)) {
        return line;
      }
    }
    return null;
  }
}
