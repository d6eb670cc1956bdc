package ecall.vehicle.can;

/**
 * The one form that nearly every line of a long recording has, {@code (1.500000) can0 123#0102},
 * read in a single pass. It only saves time: {@link CandumpLines} reads these lines too, and all
 * others.
 */
final class PlainLogLine {
  private static final int DECIMALS = 6;
  private static final int MAX_SECONDS_DIGITS = 12;

  private PlainLogLine() {}

  /** Fills the entry with the line's data frame, and tells whether the line has this very form. */
  static boolean read(byte[] text, int from, int to, Entry entry) {
    if (to == from || text[from] != '(') {
      return false;
    }
    int at = from + 1;
    long seconds = 0;
    for (; at < to && isDigit(text[at]); at++) {
      seconds = seconds * 10 + (text[at] - '0');
    }
    int close = at + 1 + DECIMALS;
    if (at == from + 1 || at - from > MAX_SECONDS_DIGITS || close + 2 >= to || text[at] != '.') {
      return false;
    }
    int micros = 0;
    for (at++; at < close && isDigit(text[at]); at++) {
      micros = micros * 10 + (text[at] - '0');
    }
    if (at < close || text[close] != ')' || text[close + 1] != ' ') {
      return false;
    }
    at = close + 2;
    while (at < to && text[at] > '#') {
      at++;
    }
    entry.micros = seconds * 1_000_000 + micros;
    entry.setChannel(text, close + 2, at);
    return at > close + 2 && at + 4 < to && text[at] == ' ' && frame(text, at + 1, to, entry.frame);
  }

  private static boolean frame(byte[] text, int from, int to, Frame frame) {
    boolean extended = text[from + 3] != '#';
    int hash = from + (extended ? 8 : 3);
    int digits = to - hash - 1;
    return digits >= 0
        && digits <= 16
        && digits % 2 == 0
        && text[hash] == '#'
        && frame.setHeader(Hex.number(text, from, hash), extended, digits / 2)
        && Hex.octets(text, hash + 1, frame.data, digits / 2);
  }

  private static boolean isDigit(byte character) {
    return character >= '0' && character <= '9';
  }
}
