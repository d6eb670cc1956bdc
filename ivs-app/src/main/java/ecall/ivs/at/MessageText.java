package ecall.ivs.at;

/**
 * Finds the end of the text that follows the header of an SMS, a cell broadcast or a USSD message.
 * A stranger wrote it, and it may have several lines that look like result codes.
 *
 * <p>A real result code starts with an empty line. So the text ends at the first empty line after
 * it, but not before the length that the header gives. A pause after a whole line ends it too.
 */
final class MessageText {
  /** 160 characters, each as four hex digits, and a margin. */
  private static final int MAX_BYTES = 1_024;

  private static final long PAUSE_MS = 200;

  /** With {@code +CSDH=1} (TS 27.005 3.3.3), the last of this many fields is the text's length. */
  private static final int FIELDS_WITH_LENGTH = 10;

  private final int leastBytes;
  private byte previous;
  private long previousAtMs;
  private int bytes;
  private int lineEnds;
  private int lineEndsInARow;
  private boolean hasText;

  MessageText(ResponseLine header, byte lineEnd, long nowMs) {
    int fields = header.fields().size();
    leastBytes = fields >= FIELDS_WITH_LENGTH ? header.number(fields - 1) : 0;
    previous = lineEnd;
    previousAtMs = nowMs;
    lineEnds = lineEnd == '\n' ? 1 : 0;
  }

  /** Whether such a text follows this line. */
  static boolean follows(String line) {
    if (line.startsWith("+CUSD:")) {
      return line.indexOf('"') >= 0 && line.indexOf('"') == line.lastIndexOf('"');
    }
    // In text mode a status report has several fields, and nothing follows it.
    return line.startsWith("+CMT:")
        || line.startsWith("+CBM:")
        || (line.startsWith("+CDS:") && line.indexOf(',') < 0);
  }

  /** False for the first byte after the text. */
  boolean includes(byte next, long nowMs) {
    boolean afterLine = lineEnds >= 2 && previous == '\n';
    boolean afterEmptyLine =
        hasText && lineEndsInARow >= 2 && previous == '\n' && bytes > leastBytes + 4;
    if (afterEmptyLine || (afterLine && nowMs - previousAtMs > PAUSE_MS) || bytes == MAX_BYTES) {
      return false;
    }
    if (next == '\n' && previous == '\r') {
      lineEnds++;
      lineEndsInARow++;
    } else if (next == '\r' && previous == '\r') {
      lineEndsInARow++; // The echo of a command ends in CR alone.
    } else if (next != '\r') {
      hasText = true;
      lineEndsInARow = 0;
    }
    bytes++;
    previous = next;
    previousAtMs = nowMs;
    return true;
  }
}
