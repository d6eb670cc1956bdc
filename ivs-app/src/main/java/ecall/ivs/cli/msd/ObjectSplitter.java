package ecall.ivs.cli.msd;

import java.util.function.ObjLongConsumer;

/**
 * Cuts lines into JSON objects, whether they come one a line, pretty-printed, or in an array. A
 * parser cannot go on after a mistake; this can, so a broken object costs only itself.
 */
final class ObjectSplitter {
  static final int MAX_OBJECT_CHARACTERS = 1 << 16;

  private final ObjLongConsumer<String> objects;
  private final ObjLongConsumer<String> mistakes;
  private final StringBuilder object = new StringBuilder();
  private long firstLine;
  private int depth;
  private boolean valueIsDue;

  /** Each gets the text of an object or a mistake, and the line on which it starts. */
  ObjectSplitter(ObjLongConsumer<String> objects, ObjLongConsumer<String> mistakes) {
    this.objects = objects;
    this.mistakes = mistakes;
  }

  void accept(String line, long number) {
    if (startsAnotherObject(line)) {
      finish();
    }
    boolean inString = false;
    boolean escaped = false;
    for (int at = 0; at < line.length(); at++) {
      char c = line.charAt(at);
      if (depth == 0 && c != '{') {
        if (Character.isWhitespace(c) || "[],".indexOf(c) >= 0) {
          continue;
        }
        mistakes.accept("expected a JSON object at column " + (at + 1), number);
        return;
      }
      if (depth == 0) {
        firstLine = number;
      }
      append(c);
      if (inString) {
        inString = escaped || c != '"';
        escaped = !escaped && c == '\\';
      } else if (!Character.isWhitespace(c)) {
        inString = c == '"';
        follow(c);
      }
    }
    if (depth > 0) {
      append('\n');
    }
  }

  /** Reports an object that is still open. */
  void finish() {
    if (depth > 0) {
      mistakes.accept("the JSON object that starts here is not closed", firstLine);
    }
    depth = 0;
    object.setLength(0);
  }

  /** A brace that opens a line is a key's value only after a colon, and indented or alone. */
  private boolean startsAnotherObject(String line) {
    String bare = line.strip();
    return bare.startsWith("{") && (!valueIsDue || (line.startsWith("{") && bare.length() > 1));
  }

  private void follow(char c) {
    valueIsDue = c == ':';
    if (c == '{') {
      depth++;
    } else if (c == '}' && --depth == 0) {
      if (object.length() > MAX_OBJECT_CHARACTERS) {
        mistakes.accept(
            "the object is over " + MAX_OBJECT_CHARACTERS + " characters long", firstLine);
      } else {
        objects.accept(object.toString(), firstLine);
      }
      object.setLength(0);
    }
  }

  private void append(char c) {
    if (object.length() <= MAX_OBJECT_CHARACTERS) {
      object.append(c);
    }
  }
}
