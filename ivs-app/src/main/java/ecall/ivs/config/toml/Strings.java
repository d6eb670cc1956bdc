package ecall.ivs.config.toml;

import java.util.ArrayList;
import java.util.List;

/** Reads TOML's four kinds of string, and keys. */
final class Strings {
  private static final String ESCAPES = "btnfre\"\\";
  private static final String ESCAPED = "\b\t\n\f\r\033\"\\";

  private Strings() {}

  /** The parts of a key such as {@code a."b c".d}. */
  static List<String> key(Cursor in) throws SyntaxError {
    List<String> parts = new ArrayList<>();
    do {
      if (parts.size() == TomlReader.MAX_DEPTH) {
        throw in.error("a key has more than " + TomlReader.MAX_DEPTH + " parts");
      }
      in.skipSpaces();
      parts.add(isQuote(in.peek()) ? rest(in, in.take(), false) : bare(in));
      in.skipSpaces();
    } while (in.accept('.'));
    return parts;
  }

  private static String bare(Cursor in) throws SyntaxError {
    int start = in.index();
    while (isBare(in.peek())) {
      in.take();
    }
    if (in.index() == start) {
      throw in.expected("a key");
    }
    return in.since(start);
  }

  static boolean isBare(int c) {
    return (c >= 'a' && c <= 'z')
        || (c >= 'A' && c <= 'Z')
        || (c >= '0' && c <= '9')
        || c == '_'
        || c == '-';
  }

  static boolean isQuote(int c) {
    return c == '"' || c == '\'';
  }

  static String value(Cursor in) throws SyntaxError {
    char quote = in.take();
    boolean manyLines = in.peek() == quote && in.peek(1) == quote;
    if (manyLines) {
      in.take();
      in.take();
      in.accept('\n');
    }
    return rest(in, quote, manyLines);
  }

  private static String rest(Cursor in, char quote, boolean manyLines) throws SyntaxError {
    int firstLine = in.line();
    StringBuilder out = new StringBuilder();
    while (manyLines ? in.peek() != Cursor.END : !in.atLineEnd()) {
      char c = in.take();
      if (c == quote) {
        if (!manyLines || closes(in, quote, out)) {
          return out.toString();
        }
      } else if (c == '\\' && quote == '"') {
        escape(in, manyLines, out);
      } else if ((c < ' ' && c != '\t' && c != '\n') || c == 0x7F) {
        throw in.error("a string holds a control character");
      } else {
        out.append(c);
      }
    }
    throw new SyntaxError(firstLine, "a string has no closing quote");
  }

  /** Up to two quotes belong to the string, also right before the three that close it. */
  private static boolean closes(Cursor in, char quote, StringBuilder out) {
    int count = 1;
    while (count < 5 && in.accept(quote)) {
      count++;
    }
    out.append(String.valueOf(quote).repeat(count % 3));
    return count >= 3;
  }

  private static void escape(Cursor in, boolean manyLines, StringBuilder out) throws SyntaxError {
    int simple = in.peek() == Cursor.END ? -1 : ESCAPES.indexOf(in.peek());
    if (simple >= 0) {
      in.take();
      out.append(ESCAPED.charAt(simple));
    } else if (in.accept('x')) {
      out.appendCodePoint(codePoint(in, 2));
    } else if (in.accept('u')) {
      out.appendCodePoint(codePoint(in, 4));
    } else if (in.accept('U')) {
      out.appendCodePoint(codePoint(in, 8));
    } else {
      in.skipSpaces();
      if (!manyLines || in.peek() != '\n') {
        throw badEscape(in);
      }
      while (in.accept('\n')) {
        in.skipSpaces();
      }
    }
  }

  private static int codePoint(Cursor in, int digits) throws SyntaxError {
    long code = 0;
    for (int i = 0; i < digits; i++) {
      if (!isBare(in.peek()) || Character.digit(in.peek(), 16) < 0) {
        throw badEscape(in);
      }
      code = code * 16 + Character.digit(in.take(), 16);
    }
    if (code > Character.MAX_CODE_POINT || (code >= 0xD800 && code <= 0xDFFF)) {
      throw badEscape(in);
    }
    return (int) code;
  }

  private static SyntaxError badEscape(Cursor in) {
    return in.error("a string has an unknown escape; for a backslash, use 'single quotes'");
  }
}
