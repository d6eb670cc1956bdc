package ecall.ivs.at;

import org.jspecify.annotations.Nullable;

/**
 * Joins bytes, in any split, into lines. CR ends one as LF does, since {@code ATV0} sends no LF.
 */
final class LineSplitter {
  /** Far above the longest real line, a SIM record of 255 octets in hex. */
  static final int MAX_LINE_CHARS = 4096;

  private final StringBuilder line = new StringBuilder();
  private boolean tooLong;

  /** Returns the line that this byte ends, unless it is empty or over the limit. */
  @Nullable String accept(byte next) {
    if (next == '\r' || next == '\n') {
      String text = tooLong || line.length() == 0 ? "" : line.toString().trim();
      clear();
      return text.isEmpty() ? null : text;
    }
    if (line.length() == MAX_LINE_CHARS) {
      tooLong = true;
    } else if (next > ' ' || line.length() > 0) {
      // A module that powers up sends NUL and FF bytes before its first word.
      line.append((char) (next & 0xFF));
    }
    return null;
  }

  /** Takes the prompt, which has no line end, if that is what has come. */
  boolean takePrompt() {
    boolean prompt = line.length() == 1 && line.charAt(0) == '>';
    if (prompt) {
      clear();
    }
    return prompt;
  }

  void clear() {
    line.setLength(0);
    tooLong = false;
  }
}
