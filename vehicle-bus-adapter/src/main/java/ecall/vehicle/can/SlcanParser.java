package ecall.vehicle.can;

/** Turns the bytes of an SLCAN adapter, in any split, into frames. */
public final class SlcanParser {
  private static final byte BELL = 7;
  private static final int STAMP_DIGITS = 4;
  private static final int MAX_LINE = 1 + 8 + 1 + 2 * Frame.MAX_LENGTH + STAMP_DIGITS;

  private final FrameSink sink;
  private final Frame frame = new Frame();
  // One byte more than the longest frame, so that an overlong line cannot pass for a frame.
  private final byte[] line = new byte[MAX_LINE + 1];
  private int size;
  private boolean refused;

  /** A parser that delivers to the sink. Remote frames and answers to commands are left out. */
  public SlcanParser(FrameSink sink) {
    this.sink = sink;
  }

  /** Takes the first {@code count} bytes. */
  public void feed(byte[] bytes, int count) {
    for (int i = 0; i < count; i++) {
      byte next = bytes[i];
      if (next == '\r' || next == '\n') {
        endLine();
      } else if (next == BELL) {
        refused = true;
        size = 0;
        sink.error();
      } else {
        // These two occur only at a frame's start, so noise without a line end loses no frame.
        if ((next == 't' || next == 'T') && size > 0) {
          size = 0;
          sink.error();
        }
        if (size < line.length) {
          line[size++] = next;
        }
      }
    }
  }

  /** Whether the last thing that the adapter sent was BEL, its answer to a command it refuses. */
  public boolean refused() {
    return refused;
  }

  private void endLine() {
    int length = size;
    size = 0;
    refused = false;
    if (length == 0) {
      return;
    }
    switch (line[0]) {
      case 't' -> deliver(length, false, false);
      case 'T' -> deliver(length, true, false);
      case 'd', 'b' -> deliver(length, false, true);
      case 'D', 'B' -> deliver(length, true, true);
      case 'r', 'R', 'z', 'Z', 'v', 'V', 'N', 'F' -> {}
      default -> sink.error();
    }
  }

  private void deliver(int length, boolean extended, boolean fd) {
    if (parse(length, extended, fd)) {
      sink.frame(frame);
    } else {
      sink.error();
    }
  }

  private boolean parse(int length, boolean extended, boolean fd) {
    int codeAt = extended ? 9 : 4;
    int code = length > codeAt ? Hex.digit(line[codeAt]) : -1;
    if (code < 0) {
      return false;
    }
    int count = Frame.lengthOfCode(code, fd);
    int end = codeAt + 1 + 2 * count;
    boolean whole =
        length == end || (length == end + STAMP_DIGITS && Hex.number(line, end, length) >= 0);
    return whole
        && frame.setHeader(Hex.number(line, 1, codeAt), extended, count)
        && Hex.octets(line, codeAt + 1, frame.data, count);
  }
}
