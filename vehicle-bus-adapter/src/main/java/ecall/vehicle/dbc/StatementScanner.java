package ecall.vehicle.dbc;

import ecall.vehicle.dbc.Statement.Kind;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds the statements of a DBC file without parsing them. A statement lasts until the next one
 * starts, at the latest on the next line with a keyword. So a missing semicolon or a stray quote
 * spoils nothing else.
 *
 * <p>It works on bytes, because this is on the way to a dial after a restart, and a cold JVM takes
 * several times as long over a string.
 */
final class StatementScanner {
  private static final Kind[] KINDS = Kind.values();
  private static final int MAX_KEYWORD_BYTES = 24;
  private static final int MAX_MESSAGE_LINE_BYTES = 400;

  private final byte[] text;
  private final List<Statement> statements = new ArrayList<>();
  private int line;
  private boolean inMessage;
  private boolean endedInString;
  private boolean ascii = true;

  /** Scans the whole text. */
  StatementScanner(byte[] text) {
    this.text = text;
    int at = 0;
    while (at < text.length) {
      at = readStatement(at) + 1;
    }
  }

  List<Statement> statements() {
    return statements;
  }

  boolean isAscii() {
    return ascii;
  }

  /** Returns the index of the byte that ends the statement. */
  private int readStatement(int from) {
    line += from == 0 || isLineEnd(text[from - 1]) ? 1 : 0;
    int number = line;
    int start = from;
    while (start < text.length && (text[start] & 0xFF) <= ' ' && !isLineEnd(text[start])) {
      start++;
    }
    int after = keywordEnd(start, text.length);
    if (after == start) {
      return readOtherLine(start, lineEnd(start));
    }
    Kind kind = kindAt(start, after);
    boolean layout = kind == Kind.SIGNAL || kind == Kind.MESSAGE;
    int end = partEnd(after, false, layout || text[after] == ':');
    int wordAt = start;
    int next = skipBlanks(after, end);
    if (next == end) {
      return end; // A keyword alone is an entry of the list under NS_.
    }
    if (isAttribute(start, after)) {
      wordAt = next;
      kind = kindAt(next, wordEnd(next, end));
    } else if (kind == null && looksLikeMessage(start, end)) {
      kind = Kind.MISTYPED_MESSAGE;
    }
    inMessage = layout;
    end = layout ? endOfUnit(end) : endOfList(kind, endOfStrings(start, end));
    if (kind != null) {
      statements.add(new Statement(kind, text, wordAt + kind.word.length, end, number));
    }
    return end;
  }

  /** A line without a keyword. The signals below a damaged BO_ must not join the message above. */
  private int readOtherLine(int start, int end) {
    if (skipBlanks(start, end) == end) {
      return end;
    }
    Kind kind = inMessage ? Kind.STRAY : null;
    if (text[start] == '/') {
      kind = textOf(start, end).contains("BO_ ") ? Kind.DISABLED_MESSAGE : null;
    } else if (looksLikeMessage(start, end)) {
      kind = Kind.MISTYPED_MESSAGE;
    }
    if (kind != null) {
      statements.add(new Statement(kind, text, start, end, line));
    }
    return end;
  }

  /** Whether the line starts like {@code BO_ 64}, or goes on like {@code Airbag: 8 Node}. */
  private boolean looksLikeMessage(int start, int end) {
    if (start >= end || text[lastVisible(start, end)] == ';') {
      return false;
    }
    String words = textOf(start, end);
    int colon = words.indexOf(':');
    if (words.startsWith("BO") && !words.startsWith("BO_TX")) {
      return inMessage || colon > 0 || words.startsWith("BO_");
    }
    String rest = words.substring(colon + 1).strip();
    return colon > "BU_".length() + 1
        && !rest.isEmpty()
        && Character.isDigit(rest.charAt(0))
        && words.indexOf('|') < 0
        && words.indexOf('"') < 0;
  }

  private String textOf(int start, int end) {
    int length = Math.min(end - start, MAX_MESSAGE_LINE_BYTES);
    return new String(text, start, length, StandardCharsets.ISO_8859_1);
  }

  private boolean isAttribute(int start, int after) {
    return after - start == 3 && text[start] == 'B' && text[start + 1] == 'A';
  }

  /**
   * The last byte of the line's end, or the byte before a further statement on the line.
   *
   * @param quoted whether {@code from} is inside a string
   * @param bare whether the statement is of a kind that ends without a semicolon
   */
  private int partEnd(int from, boolean quoted, boolean bare) {
    byte[] bytes = text;
    boolean inString = quoted;
    endedInString = false;
    for (int at = from; at < bytes.length; at++) {
      byte value = bytes[at];
      if (value > ';') {
        continue;
      }
      if (value == '"' && bytes[at - 1] != '\\') {
        inString = !inString;
      } else if (isLineEnd(value)) {
        endedInString = inString;
        return lineEnd(at);
      } else if (value < 0) {
        ascii = false;
      } else if (!inString
          && (value == ';' ? keywordFollows(at) : bare && value <= ' ' && knownKeywordAt(at + 1))) {
        return at;
      }
    }
    return bytes.length;
  }

  private boolean keywordFollows(int semicolon) {
    int at = semicolon + 1;
    while (at < text.length && (text[at] == ' ' || text[at] == '\t')) {
      at++;
    }
    return keywordEnd(at, text.length) > at;
  }

  // A node's name may look like a keyword too.
  private boolean knownKeywordAt(int start) {
    int after = keywordEnd(start, text.length);
    return after > start && (kindAt(start, after) != null || isAttribute(start, after));
  }

  private @Nullable Kind kindAt(int start, int end) {
    for (Kind kind : KINDS) {
      byte[] word = kind.word;
      int same = 0;
      while (word.length == end - start && same < word.length && word[same] == text[start + same]) {
        same++;
      }
      if (same == end - start) {
        return kind;
      }
    }
    return null;
  }

  /** The end of a first word that looks like a keyword, upper case and ending in "_"; or start. */
  private int keywordEnd(int start, int end) {
    int at = start;
    while (at < end && at - start < MAX_KEYWORD_BYTES && text[at] >= 'A' && text[at] <= '_') {
      at++;
    }
    boolean whole = at < end && ((text[at] & 0xFF) <= ' ' || text[at] == '"' || text[at] == ':');
    return whole && at > start && text[at - 1] == '_' ? at : start;
  }

  /** Long lists of value names are sometimes wrapped. */
  private int endOfList(@Nullable Kind kind, int firstEnd) {
    int end = firstEnd;
    while (kind != null && kind != Kind.COMMENT && endsLine(end) && continuesList(end + 1)) {
      line++;
      end = partEnd(end + 1, false, false);
    }
    return end;
  }

  /** A unit that was pasted from a spreadsheet may hold line ends. */
  private int endOfUnit(int end) {
    if (!endedInString) {
      return end;
    }
    int lines = 0;
    for (int from = end + 1, to; from < text.length; from = to + 1) {
      to = lineEnd(from);
      lines++;
      int first = skipBlanks(from, to);
      if (keywordEnd(first, to) > first || looksLikeMessage(first, to)) {
        break;
      }
      if (quotes(from, to) > 0) {
        line += quotes(from, to) == 1 ? lines : 0;
        return quotes(from, to) == 1 ? to : end;
      }
    }
    return end;
  }

  private boolean endsLine(int at) {
    return at < text.length && isLineEnd(text[at]);
  }

  private static boolean isLineEnd(byte value) {
    return value == '\n' || value == '\r';
  }

  private boolean continuesList(int from) {
    int at = from;
    while (at < text.length && (text[at] == ' ' || text[at] == '\t')) {
      at++;
    }
    int first = at < text.length ? text[at] : ' ';
    boolean listed = first == '"' || first == '-' || (first >= '0' && first <= '9');
    return listed && !looksLikeMessage(at, lineEnd(at));
  }

  /** The end of the line on which this line's last string closes. */
  private int endOfStrings(int start, int end) {
    if (!endedInString || endsStatement(start, end)) {
      return end;
    }
    int lines = 0;
    for (int from = end + 1, to; from < text.length; from = to + 1) {
      to = partEnd(from, true, false);
      lines++;
      int quotes = quotes(from, to);
      int first = skipBlanks(from, to);
      boolean ends = endsStatement(from, to);
      if (quotes > (ends ? 1 : 0) && keywordEnd(first, to) > first) {
        break; // This quote opens a string of another statement: ours was never closed.
      }
      if (ends || quotes % 2 == 1) {
        line += lines;
        return to;
      }
    }
    return end;
  }

  /** Whether the line ends with a quote and a semicolon. */
  private boolean endsStatement(int start, int end) {
    int last = lastVisible(start, end);
    return last > start && text[last] == ';' && quotes(lastVisible(start, last), last) == 1;
  }

  private int quotes(int from, int to) {
    int count = 0;
    for (int at = from; at < to; at++) {
      if (text[at] == '"' && (at == 0 || text[at - 1] != '\\')) {
        count++;
      }
    }
    return count;
  }

  private int lastVisible(int start, int end) {
    int at = end - 1;
    while (at > start && (text[at] & 0xFF) <= ' ') {
      at--;
    }
    return at;
  }

  private int skipBlanks(int from, int end) {
    int at = from;
    while (at < end && (text[at] & 0xFF) <= ' ') {
      at++;
    }
    return at;
  }

  private int wordEnd(int from, int end) {
    int at = from;
    while (at < end && (text[at] & 0xFF) > ' ') {
      at++;
    }
    return at;
  }

  /** The last byte of the line's end, which is LF, CRLF or CR. */
  private int lineEnd(int from) {
    byte[] bytes = text;
    int at = from;
    while (at < bytes.length && bytes[at] != '\n' && bytes[at] != '\r') {
      at++;
    }
    return at + 1 < bytes.length && bytes[at] == '\r' && bytes[at + 1] == '\n' ? at + 1 : at;
  }
}
