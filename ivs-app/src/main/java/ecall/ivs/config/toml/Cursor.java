package ecall.ivs.config.toml;

/** A place in the text, and its line. */
final class Cursor {
  static final int END = -1;

  private final String text;
  private int index;
  private int line = 1;
  private int nextZero;
  private int countedTo;
  private int countedLine = 1;

  Cursor(String text) {
    this.text = text;
    this.nextZero = text.indexOf(0);
  }

  int index() {
    return index;
  }

  int line() {
    return line;
  }

  void moveTo(int newIndex, int newLine) {
    index = newIndex;
    line = newLine;
  }

  int peek() {
    return peek(0);
  }

  int peek(int ahead) {
    return index + ahead < text.length() ? text.charAt(index + ahead) : END;
  }

  char take() {
    char c = text.charAt(index++);
    line += c == '\n' ? 1 : 0;
    return c;
  }

  boolean accept(char c) {
    if (peek() != c) {
      return false;
    }
    take();
    return true;
  }

  String since(int start) {
    return text.substring(start, index);
  }

  boolean atLineEnd() {
    return peek() == '\n' || peek() == END;
  }

  /** Also skips no-break spaces, which come with text that is pasted from a page. */
  void skipSpaces() {
    while (peek() == ' ' || peek() == '\t' || peek() == '\u00A0') {
      index++;
    }
  }

  void skipLine() {
    while (!atLineEnd()) {
      index++;
    }
  }

  /** Skips spaces and a comment, up to the end of the line. */
  void skipComment() {
    skipSpaces();
    if (peek() == '#') {
      skipLine();
    }
  }

  /** Skips spaces, comments and line ends. */
  void skipBlank() {
    do {
      skipComment();
    } while (accept('\n'));
  }

  /** Whether a zero byte lies behind this place that {@link #takeZeros} has not given yet. */
  boolean passedZeros() {
    return nextZero >= 0 && nextZero < index;
  }

  /** The next line behind this place that holds zero bytes, or 0. Each line is given once. */
  int takeZeros() {
    if (!passedZeros()) {
      return 0;
    }
    for (; countedTo < nextZero; countedTo++) {
      countedLine += text.charAt(countedTo) == '\n' ? 1 : 0;
    }
    int lineEnd = text.indexOf('\n', nextZero);
    nextZero = lineEnd < 0 ? -1 : text.indexOf(0, lineEnd);
    return countedLine;
  }

  SyntaxError error(String reason) {
    return new SyntaxError(line, reason);
  }

  /** An error that names what should stand here, and what does if that is hard to see. */
  SyntaxError expected(String what) {
    int c = peek();
    String found = "";
    if (c >= '\u2018' && c <= '\u201E') {
      found = ", but found a curly quote; use straight quotes";
    } else if (c > '~' || (c < ' ' && !atLineEnd())) {
      found = ", but found the character U+" + Integer.toHexString(0x10000 | c).substring(1);
    }
    return error("expected " + what + found);
  }
}
