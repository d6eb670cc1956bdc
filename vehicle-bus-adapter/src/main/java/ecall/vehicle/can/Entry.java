package ecall.vehicle.can;

/** What one line of a recording holds. It is filled again for each line. */
final class Entry {
  static final long NO_TIME = -1;

  enum Kind {
    DATA_FRAME,
    REMOTE_FRAME,
    ERROR_FRAME,
    /** A header, comment or event. */
    REMARK,
    GARBLED
  }

  final Words words = new Words();
  final Frame frame = new Frame();
  long micros = NO_TIME;
  int channelStart;
  int channelEnd;

  /** The current word names the channel. */
  void markChannel() {
    channelStart = words.start;
    channelEnd = words.end;
  }
}
