package ecall.vehicle.dbc;

import java.nio.charset.StandardCharsets;

/** Where one statement lies in the file's bytes. */
final class Statement {
  /** The statements that are read, by the word that tells them apart. */
  enum Kind {
    SIGNAL("SG_"),
    MESSAGE("BO_"),
    VALUE_NAMES("VAL_"),
    VALUE_TABLE("VAL_TABLE_"),
    FLOAT_TYPE("SIG_VALTYPE_"),
    MULTIPLEX_RANGES("SG_MUL_VAL_"),
    COMMENT("CM_"),
    // These follow BA_.
    CYCLE_TIME("\"GenMsgCycleTime\""),
    MESSAGE_NAME("\"SystemMessageLongSymbol\""),
    SIGNAL_NAME("\"SystemSignalLongSymbol\""),
    /** A line among a message's signals that starts with no keyword. */
    STRAY(""),
    /** A message's line with a mistyped keyword. */
    MISTYPED_MESSAGE(""),
    /** A message's line behind two slashes. */
    DISABLED_MESSAGE("");

    @SuppressWarnings("ImmutableEnumChecker") // Never written to.
    final byte[] word;

    Kind(String word) {
      this.word = word.getBytes(StandardCharsets.US_ASCII);
    }
  }

  final Kind kind;
  final int line;
  private final byte[] text;
  private final int from;
  private final int end;

  Statement(Kind kind, byte[] text, int from, int end, int line) {
    this.kind = kind;
    this.text = text;
    this.from = from;
    this.end = end;
    this.line = line;
  }

  /** What follows the word of its kind. */
  Cursor words() {
    return new Cursor(text, from, end);
  }
}
