package ecall.vehicle.can;

/** What one line or object of a recording holds. It is filled again for each. */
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

  /** The channel's name is this part of the text. */
  byte[] channelText = {};

  int channelStart;
  int channelEnd;

  /** The current word names the channel. */
  void markChannel() {
    setChannel(words.text, words.start, words.end);
  }

  void setChannel(byte[] text, int from, int to) {
    channelText = text;
    channelStart = from;
    channelEnd = to;
  }
}
