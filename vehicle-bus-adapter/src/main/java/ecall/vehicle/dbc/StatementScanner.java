package ecall.vehicle.dbc;

import ecall.vehicle.dbc.Statement.Kind;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds the statements of a DBC file without parsing them. A statement starts a line and lasts
 * until the next one, so a missing semicolon or a stray quote spoils nothing else.
 */
final class StatementScanner {
  private static final Kind[] KINDS = Kind.values();

  private final String text;
  private int line;

  private StatementScanner(String text) {
    this.text = text;
  }

  static List<Statement> scan(String text) {
    return new StatementScanner(text.indexOf('\n') < 0 ? text.replace('\r', '\n') : text).all();
  }

  private List<Statement> all() {
    List<Statement> statements = new ArrayList<>();
    int at = 0;
    while (at < text.length()) {
      at = readLine(at, statements) + 1;
    }
    return statements;
  }

  // A method of its own, because the JVM compiles it after 200 calls, and a loop only much later.
  private int readLine(int from, List<Statement> statements) {
    line++;
    int end = lineEnd(from);
    int start = skipBlanks(from, end);
    Kind kind = kindAt(start, end);
    Statement statement = kind == null ? null : new Statement(kind, text, start, end, line);
    if (kind != Kind.SIGNAL && kind != Kind.MESSAGE && keywordAt(start, end)) {
      end = endOfStrings(start, end);
      // Long lists of value names are sometimes wrapped.
      while (statement != null && end < text.length() && continuesList(end + 1)) {
        line++;
        end = lineEnd(end + 1);
      }
    }
    if (statement != null) {
      statement.end = end;
      statements.add(statement);
    }
    return end;
  }

  private @Nullable Kind kindAt(int start, int end) {
    for (Kind kind : KINDS) {
      int after = start + kind.keyword.length();
      if (after < end && text.charAt(after) <= ' ' && text.startsWith(kind.keyword, start)) {
        // A keyword alone is an entry of the list under NS_.
        return skipBlanks(after, end) < end ? kind : null;
      }
    }
    return null;
  }

  /** Whether the line's first word looks like a keyword: upper case, and ending in "_". */
  private boolean keywordAt(int start, int end) {
    int at = start;
    char last = ' ';
    for (; at < end && (text.charAt(at) == '_' || isUpperCase(text.charAt(at))); at++) {
      last = text.charAt(at);
    }
    return last == '_' && at < end && (text.charAt(at) <= ' ' || text.charAt(at) == '"');
  }

  private static boolean isUpperCase(char c) {
    return c >= 'A' && c <= 'Z';
  }

  private boolean continuesList(int from) {
    int end = lineEnd(from);
    int start = skipBlanks(from, end);
    char first = start < end ? text.charAt(start) : ' ';
    return first == '"' || first == '-' || (first >= '0' && first <= '9');
  }

  /** The end of the line on which this line's last string closes. */
  private int endOfStrings(int start, int end) {
    if (endsStatement(start, end) || quotes(start, end) % 2 == 0) {
      return end;
    }
    int lines = 0;
    for (int from = end + 1, to; from < text.length(); from = to + 1) {
      to = lineEnd(from);
      lines++;
      int quotes = quotes(from, to);
      boolean ends = endsStatement(from, to);
      if (quotes > (ends ? 1 : 0) && keywordAt(skipBlanks(from, to), to)) {
        break; // This quote opens a string of another statement: ours was never closed.
      }
      if (ends || quotes % 2 == 1) {
        line += lines;
        return to;
      }
    }
    return end;
  }

  private boolean endsStatement(int start, int end) {
    int last = end - 1;
    while (last > start && text.charAt(last) <= ' ') {
      last--;
    }
    if (last <= start || text.charAt(last) != ';') {
      return false;
    }
    do {
      last--;
    } while (last > start && text.charAt(last) <= ' ');
    return isQuote(last);
  }

  private int quotes(int from, int to) {
    int count = 0;
    for (int at = from; at < to; at++) {
      count += isQuote(at) ? 1 : 0;
    }
    return count;
  }

  private boolean isQuote(int at) {
    return text.charAt(at) == '"' && (at == 0 || text.charAt(at - 1) != '\\');
  }

  private int skipBlanks(int from, int end) {
    int at = from;
    while (at < end && text.charAt(at) <= ' ') {
      at++;
    }
    return at;
  }

  private int lineEnd(int from) {
    int end = text.indexOf('\n', from);
    return end < 0 ? text.length() : end;
  }
}
