package ecall.vehicle.dbc;

import ecall.vehicle.dbc.Statement.Kind;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds the statements of a DBC file without parsing them. A statement starts a line and lasts
 * until the next one, so a missing semicolon or a stray quote spoils nothing else.
 *
 * <p>It works on bytes, because this is on the way to a dial after a restart, and a cold JVM takes
 * several times as long over a string.
 */
final class StatementScanner {
  private static final Kind[] KINDS = Kind.values();

  private final byte[] text;
  private final List<Statement> statements = new ArrayList<>();
  private int line;
  private boolean inMessage;

  private StatementScanner(byte[] text) {
    this.text = text;
  }

  static List<Statement> scan(byte[] text) {
    StatementScanner scanner = new StatementScanner(text);
    int at = 0;
    while (at < text.length) {
      at = scanner.readLine(at) + 1;
    }
    return scanner.statements;
  }

  private int readLine(int from) {
    int number = ++line;
    int end = lineEnd(from);
    int start = skipBlanks(from, end);
    int after = keywordEnd(start, end);
    int next = skipBlanks(after, end);
    if (after == start && inMessage && start < end && text[start] != '/') {
      statements.add(new Statement(Kind.STRAY, text, start, end, number));
    }
    // A keyword alone is an entry of the list under NS_.
    if (after == start || next == end) {
      return end;
    }
    boolean attribute = after - start == 3 && text[start] == 'B' && text[start + 1] == 'A';
    int wordAt = attribute ? next : start;
    Kind kind = kindAt(wordAt, attribute ? wordEnd(next, end) : after);
    inMessage = kind == Kind.SIGNAL || kind == Kind.MESSAGE;
    if (!inMessage) {
      end = endOfStrings(start, end);
      // Long lists of value names are sometimes wrapped.
      while (kind != null && continuesList(end + 1)) {
        line++;
        end = lineEnd(end + 1);
      }
    }
    if (kind != null) {
      statements.add(new Statement(kind, text, wordAt + kind.word.length, end, number));
    }
    return end;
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
    while (at < end && text[at] >= 'A' && text[at] <= '_') {
      at++;
    }
    boolean whole = at < end && ((text[at] & 0xFF) <= ' ' || text[at] == '"' || text[at] == ':');
    return whole && at > start && text[at - 1] == '_' ? at : start;
  }

  private boolean continuesList(int from) {
    int at = from;
    while (at < text.length && (text[at] == ' ' || text[at] == '\t')) {
      at++;
    }
    int first = at < text.length ? text[at] : ' ';
    return first == '"' || first == '-' || (first >= '0' && first <= '9');
  }

  /** The end of the line on which this line's last string closes. */
  private int endOfStrings(int start, int end) {
    if (endsStatement(start, end) || quotes(start, end) % 2 == 0) {
      return end;
    }
    int lines = 0;
    for (int from = end + 1, to; from < text.length; from = to + 1) {
      to = lineEnd(from);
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
