package ecall.vehicle.dbc;

/** Where one statement lies in the file's text. */
final class Statement {
  /** The statements that bear on decoding. */
  enum Kind {
    MESSAGE("BO_"),
    SIGNAL("SG_"),
    VALUE_NAMES("VAL_"),
    VALUE_TABLE("VAL_TABLE_"),
    FLOAT_TYPE("SIG_VALTYPE_"),
    MULTIPLEX_RANGES("SG_MUL_VAL_"),
    ATTRIBUTE("BA_");

    final String keyword;

    Kind(String keyword) {
      this.keyword = keyword;
    }
  }

  final Kind kind;
  final int line;
  private final String text;
  private final int from;
  int end;

  Statement(Kind kind, String text, int start, int end, int line) {
    this.kind = kind;
    this.text = text;
    this.from = start + kind.keyword.length();
    this.end = end;
    this.line = line;
  }

  /** The words after the keyword. */
  Cursor words() {
    return new Cursor(text, from, end);
  }
}
