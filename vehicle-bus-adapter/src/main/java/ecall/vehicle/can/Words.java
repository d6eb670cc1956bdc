package ecall.vehicle.can;

import java.nio.charset.StandardCharsets;

/** Walks over the words of one line, without copying them. */
final class Words {
  private static final byte ESCAPE = 0x1B;

  byte[] text = {};
  int start;
  int end;
  private int lineEnd;

  void reset(byte[] line, int from, int to) {
    text = line;
    start = from;
    end = from;
    lineEnd = to;
  }

  /** Takes a terminal's colour codes, such as {@code ESC [34m}, out of the line, in place. */
  void dropColours() {
    int kept = start;
    for (int at = start; at < lineEnd; at++) {
      if (text[at] == ESCAPE) {
        int last = at + 2;
        while (last < lineEnd && (text[last] == ';' || decimal(last, last + 1) >= 0)) {
          last++;
        }
        if (last < lineEnd && text[at + 1] == '[' && text[last] == 'm') {
          at = last;
          continue;
        }
      }
      text[kept++] = text[at];
    }
    lineEnd = kept;
  }

  /** Moves to the next word. Past the last one, the word is empty. */
  boolean next() {
    byte[] line = text;
    int last = lineEnd;
    int at = end;
    while (at < last && isBlank(line[at])) {
      at++;
    }
    int first = at;
    while (at < last && !isBlank(line[at])) {
      at++;
    }
    start = first;
    end = at;
    return at > first;
  }

  private static boolean isBlank(byte character) {
    return character <= ' ' && (character == ' ' || character == '\t');
  }

  int length() {
    return end - start;
  }

  /** The word's first byte, or 0. */
  int first() {
    return end > start ? text[start] : 0;
  }

  /** The word's last byte, or 0. */
  int last() {
    return end > start ? text[end - 1] : 0;
  }

  /** Whether this is the word, in any letter case. The argument is in lower case. */
  boolean is(String word) {
    if (length() != word.length()) {
      return false;
    }
    for (int i = 0; i < word.length(); i++) {
      if ((text[start + i] | 0x20) != word.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  /** Where the character first is in the word, or the word's end. */
  int find(char character) {
    int at = start;
    while (at < end && text[at] != character) {
      at++;
    }
    return at;
  }

  /** The word as a number, or a negative one. */
  long number(boolean hex) {
    return hex ? Hex.number(text, start, end) : decimal(start, end);
  }

  /** A number of one to twelve digits, or -1. */
  long decimal(int from, int to) {
    long value = to <= from || to - from > 12 ? -1 : 0;
    for (int at = from; at < to && value >= 0; at++) {
      int digit = text[at] - '0';
      value = digit >= 0 && digit <= 9 ? value * 10 + digit : -1;
    }
    return value;
  }

  /** Seconds with up to nine decimals, as microseconds; or -1. */
  long micros(int from, int to) {
    int point = from;
    while (point < to && text[point] != '.' && text[point] != ',') {
      point++;
    }
    long seconds = decimal(from, point);
    long fraction = point == to ? 0 : decimal(point + 1, to);
    if (seconds < 0 || fraction < 0) {
      return -1;
    }
    for (int digits = to - point - 1; digits != 6; digits += digits < 6 ? 1 : -1) {
      fraction = digits < 6 ? fraction * 10 : fraction / 10;
    }
    return seconds * 1_000_000 + fraction;
  }

  /** Reads the next words as the frame's data. */
  boolean octets(Frame frame, boolean hex) {
    for (int i = hex ? plainOctets(frame) : 0; i < frame.length(); i++) {
      long octet = next() && (!hex || length() == 2) ? number(hex) : -1;
      if (octet < 0 || octet > 0xFF) {
        return false;
      }
      frame.data[i] = (byte) octet;
    }
    return true;
  }

  /** Reads octets while each is one space and two digits, as nearly all are. Returns how many. */
  private int plainOctets(Frame frame) {
    int at = end;
    while (at + 1 < lineEnd && text[at + 1] == ' ' && text[at] == ' ') {
      at++;
    }
    int count = 0;
    for (; count < frame.length() && at + 3 <= lineEnd; at += 3) {
      int octet = Hex.digit(text[at + 1]) << 4 | Hex.digit(text[at + 2]);
      if (octet < 0 || text[at] != ' ' || (at + 3 < lineEnd && text[at + 3] != ' ')) {
        break;
      }
      frame.data[count++] = (byte) octet;
    }
    start = at;
    end = at;
    return count;
  }

  String string(int from, int to) {
    return new String(text, from, to - from, StandardCharsets.UTF_8);
  }
}
