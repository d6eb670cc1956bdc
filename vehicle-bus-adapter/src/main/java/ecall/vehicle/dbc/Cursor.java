package ecall.vehicle.dbc;

import ecall.vehicle.text.TextFile;

/** Reads the words of one statement, and nothing beyond its end. */
final class Cursor {
  private static final int MAX_NUMBER_LENGTH = 400;

  private final byte[] text;
  private final int end;
  private int at;

  Cursor(byte[] text, int from, int end) {
    this.text = text;
    this.at = from;
    this.end = end;
  }

  /** The next character that is not white space, or 0 at the end. */
  char peek() {
    while (at < end && current() <= ' ') {
      at++;
    }
    return at < end ? current() : 0;
  }

  private char current() {
    return (char) (text[at] & 0xFF);
  }

  boolean take(char wanted) {
    boolean found = peek() == wanted;
    if (found) {
      at++;
    }
    return found;
  }

  void expect(char wanted) throws Malformed {
    if (!take(wanted)) {
      throw expected("'" + wanted + "'");
    }
  }

  boolean atNumber() {
    char next = peek();
    return isDigit(next) || next == '-' || next == '+';
  }

  /** A name, which may start with a digit. */
  String name() throws Malformed {
    peek();
    int from = at;
    while (at < end && isNamePart(current())) {
      at++;
    }
    if (at == from) {
      throw expected("a name");
    }
    return TextFile.eightBit(text, from, at);
  }

  /** A whole number from 0 to {@code max}, which is below 2^59. */
  long natural(String what, long max) throws Malformed {
    if (!isDigit(peek())) {
      throw expected(what);
    }
    long value = 0;
    while (at < end && isDigit(current())) {
      value = value * 10 + (text[at++] - '0');
      if (value > max) {
        throw new Malformed(what + " is above " + max);
      }
    }
    return value;
  }

  /** A raw value: signed, or unsigned with up to 64 bits. */
  long raw() throws Malformed {
    String word = numberWord("a value");
    int point = word.endsWith(".0") ? word.length() - 2 : word.length();
    try {
      return word.startsWith("-")
          ? Long.parseLong(word, 0, point, 10)
          : Long.parseUnsignedLong(word, 0, point, 10);
    } catch (NumberFormatException e) {
      throw new Malformed(word + " is not a whole number of up to 64 bits");
    }
  }

  double decimal(String what) throws Malformed {
    String word = numberWord(what);
    if (word.length() == 1 && isDigit(word.charAt(0))) {
      return word.charAt(0) - '0'; // Most are 0 or 1, and the full parser is slow in a cold JVM.
    }
    try {
      return Double.parseDouble(word);
    } catch (NumberFormatException e) {
      throw new Malformed("expected " + what + ", found " + word);
    }
  }

  private String numberWord(String what) throws Malformed {
    peek();
    int from = at;
    while (at < end && at - from < MAX_NUMBER_LENGTH && isNumberPart(current())) {
      at++;
    }
    if (at == from) {
      throw expected(what);
    }
    return TextFile.eightBit(text, from, at);
  }

  String string() throws Malformed {
    expect('"');
    int from = at;
    while (at < end && current() != '"') {
      at += text[at] == '\\' && at + 1 < end && text[at + 1] == '"' ? 2 : 1;
    }
    if (at >= end) {
      at = end;
      throw new Malformed("a string has no closing quote");
    }
    return TextFile.eightBit(text, from, at++).replace("\\\"", "\"").replace("\r\n", "\n");
  }

  /** All that is left of the statement. */
  String rest() {
    return TextFile.eightBit(text, at, end);
  }

  /** A comment, from its first quote to its last: tools do not escape the quotes inside. */
  String comment() {
    String rest = rest();
    int open = rest.indexOf('"');
    int close = rest.lastIndexOf('"');
    String inside = rest.substring(open + 1, close > open ? close : rest.length());
    return inside.replace("\\\"", "\"").replace("\r\n", "\n").strip();
  }

  boolean atName() {
    return isNamePart(peek());
  }

  Malformed expected(String what) {
    char next = peek();
    String found = next < 0x7F ? "'" + next + "'" : "another character";
    return new Malformed("expected " + what + ", found " + (next == 0 ? "the end" : found));
  }

  private static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  private static boolean isNumberPart(char c) {
    return isDigit(c) || c == '.' || c == '-' || c == '+' || c == 'e' || c == 'E';
  }

  private static boolean isNamePart(char c) {
    return (c >= 'a' && c <= 'z')
        || (c >= 'A' && c <= 'Z')
        || isDigit(c)
        || c == '_'
        || c == '-'
        || c > 0x7F;
  }
}
