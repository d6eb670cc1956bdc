package ecall.ivs.at;

import org.jspecify.annotations.Nullable;

/**
 * Joins bytes, in any split, into lines. CR ends one as LF does, since {@code ATV0} sends no LF.
 *
 * <p>All text from the module passes here. Each byte that is not printable ASCII becomes a question
 * mark, so none reaches a terminal or a log, and the text of a message is left out.
 */
public final class LineSplitter {
  /** Far above the longest real line, a SIM record of 255 octets in hex. */
  static final int MAX_LINE_CHARS = 4096;

  private final StringBuilder line = new StringBuilder();
  private @Nullable MessageText message;
  private boolean tooLong;

  /** Returns the line that this byte ends, unless it is empty or over the limit. */
  public @Nullable String accept(byte next, long nowMs) {
    if (message != null && message.includes(next, nowMs)) {
      return null;
    }
    message = null;
    if (next == '\r' || next == '\n') {
      String text = tooLong || line.length() == 0 ? "" : line.toString().trim();
      clear();
      if (text.isEmpty()) {
        return null;
      }
      if (MessageText.follows(text)) {
        message = new MessageText(ResponseLine.parse(text), next, nowMs);
      }
      return text;
    }
    if (line.length() == MAX_LINE_CHARS) {
      tooLong = true;
    } else if (next > ' ' || line.length() > 0) {
      // A module that powers up sends NUL and FF bytes before its first word.
      line.append(next == '\t' || next == 0 ? ' ' : next < ' ' || next > '~' ? '?' : (char) next);
    }
    return null;
  }

  /** Takes the prompt, which has no line end, if that is what has come. */
  public boolean takePrompt() {
    boolean prompt = line.length() == 1 && line.charAt(0) == '>';
    if (prompt) {
      clear();
    }
    return prompt;
  }

  void clear() {
    line.setLength(0);
    tooLong = false;
    message = null;
  }
}
