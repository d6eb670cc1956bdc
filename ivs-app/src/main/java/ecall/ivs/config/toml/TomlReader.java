package ecall.ivs.config.toml;

import ecall.ivs.config.toml.TomlTable.Entry;
import ecall.ivs.config.toml.TomlTable.Origin;
import ecall.vehicle.text.Names;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/**
 * Reads a document. After a syntax error it marks the table as {@linkplain TomlTable#damaged()
 * damaged} and goes on with the next line. The keys under a broken header go to no other table.
 */
public final class TomlReader {
  /** How deep keys, lists and inline tables may nest. */
  static final int MAX_DEPTH = 16;

  /** Further syntax errors are not listed, though the file is still read to its end. */
  private static final int MAX_ERRORS = 100;

  private static final String ZEROS = "holds zero bytes, as after a torn write; restore the file";

  private final Cursor in;
  private final List<SyntaxError> errors;
  private final TomlTable root = new TomlTable(Origin.HEADER, 0);
  private final Set<Object> tableArrays = Collections.newSetFromMap(new IdentityHashMap<>());
  private TomlTable current = root;

  private TomlReader(String text, List<SyntaxError> errors) {
    this.in = new Cursor(text);
    this.errors = errors;
  }

  /** Reads text whose lines end with {@code \n}, and adds what is wrong with it to the list. */
  public static TomlTable read(String text, List<SyntaxError> errors) {
    return new TomlReader(text, errors).document();
  }

  private TomlTable document() {
    while (nextStatement()) {
      int start = in.index();
      int line = in.line();
      try {
        if (in.accept('[')) {
          header(start);
        } else {
          pair(current, 0);
        }
      } catch (SyntaxError e) {
        report(e);
        // An open quote or bracket may have swallowed good lines.
        in.moveTo(start, line);
        skipBroken();
      }
    }
    return root;
  }

  /**
   * Skips to the next key or header. A write that was cut off by a power loss leaves zeros, which
   * may stand for any number of lines. In a comment they would go unnoticed, so look for them here.
   */
  private boolean nextStatement() {
    in.skipBlank();
    for (int line = in.takeZeros(); line > 0; line = in.takeZeros()) {
      report(new SyntaxError(line, ZEROS));
      current.damaged = true;
    }
    return in.peek() != Cursor.END;
  }

  private void report(SyntaxError error) {
    if (errors.size() < MAX_ERRORS) {
      errors.add(error);
    }
  }

  /** Skips a line. If it starts a value of several lines, skips on to the next key or header. */
  private void skipBroken() {
    int start = in.index();
    in.skipLine();
    String line = in.since(start);
    current.damaged |= mayHoldKey(line);
    String value = line.contains("=") ? line.substring(line.indexOf('=') + 1).trim() : "";
    if (value.startsWith("[") || value.startsWith("\"\"\"") || value.startsWith("'''")) {
      for (in.skipBlank(); in.peek() != Cursor.END && !atStatement(); in.skipBlank()) {
        in.skipLine();
      }
    }
  }

  /** A code fence, or a comment in another language's form, must not cost a crash rule. */
  private static boolean mayHoldKey(String line) {
    if (line.startsWith("//") || line.startsWith(";")) {
      return line.contains("=");
    }
    for (int i = 0; i < line.length(); i++) {
      if (Character.isLetterOrDigit(line.charAt(i)) || line.charAt(i) == 0) {
        return true;
      }
    }
    return false;
  }

  private boolean atStatement() {
    int start = in.index();
    try {
      return in.peek() == '[' || (!Strings.key(in).isEmpty() && in.peek() == '=');
    } catch (SyntaxError e) {
      return false;
    } finally {
      in.moveTo(start, in.line());
    }
  }

  private void header(int start) throws SyntaxError {
    TomlTable previous = current;
    current = new TomlTable(Origin.HEADER, in.line());
    try {
      boolean array = in.accept('[');
      List<String> key = Strings.key(in);
      boolean closed = in.accept(']') && (!array || in.accept(']'));
      in.skipComment();
      if (!in.atLineEnd()) {
        throw in.expected(closed ? "the end of the line" : array ? "]]" : "]");
      }
      if (!closed) {
        report(in.expected(array ? "]]" : "]"));
      }
      current = open(key, array);
    } catch (SyntaxError e) {
      root.orphans.add(current);
      // The line may be a key of the table before, with a stray bracket.
      in.skipLine();
      previous.damaged |= in.since(start).indexOf('=') >= 0;
      throw e;
    }
  }

  private TomlTable open(List<String> key, boolean array) throws SyntaxError {
    TomlTable parent = root;
    for (int i = 0; i < key.size() - 1; i++) {
      parent = descend(parent, key.get(i), Origin.PARENT_OF_HEADER);
    }
    String name = key.get(key.size() - 1);
    Entry entry = parent.entries.get(name);
    TomlTable table = new TomlTable(Origin.HEADER, in.line());
    if (entry == null) {
      Object value = table;
      if (array) {
        value = new ArrayList<>(List.of(table));
        tableArrays.add(value);
      }
      parent.entries.put(name, new Entry(value, in.line()));
      return table;
    }
    if (tableArrays.contains(entry.value())) {
      if (!array) {
        report(in.error(Names.quote(name) + " needs double brackets, as before"));
      }
      tables(entry).add(table);
      return table;
    }
    if (array || !(entry.value() instanceof TomlTable earlier) || earlier.origin == Origin.INLINE) {
      throw twice(name, entry, in.line());
    }
    if (earlier.origin == Origin.PARENT_OF_HEADER) {
      earlier.origin = Origin.HEADER;
      earlier.line = in.line();
    } else {
      report(twice(name, entry, in.line()));
    }
    return earlier;
  }

  @SuppressWarnings("unchecked") // Only open() makes the lists that are in tableArrays.
  private static List<TomlTable> tables(Entry entry) {
    return (List<TomlTable>) entry.value();
  }

  private TomlTable descend(TomlTable parent, String name, Origin origin) throws SyntaxError {
    Entry entry = parent.entries.get(name);
    if (entry == null) {
      TomlTable table = new TomlTable(origin, in.line());
      parent.entries.put(name, new Entry(table, in.line()));
      return table;
    }
    boolean forHeader = origin == Origin.PARENT_OF_HEADER;
    if (forHeader && tableArrays.contains(entry.value())) {
      return tables(entry).get(tables(entry).size() - 1);
    }
    if (entry.value() instanceof TomlTable table
        && table.origin != Origin.INLINE
        && (forHeader || table.origin != Origin.HEADER)) {
      table.origin = forHeader ? table.origin : origin;
      return table;
    }
    throw twice(name, entry, in.line());
  }

  private static SyntaxError twice(String name, Entry first, int line) {
    return new SyntaxError(line, Names.quote(name) + " is already set on line " + first.line());
  }

  private void pair(TomlTable table, int depth) throws SyntaxError {
    int line = in.line();
    List<String> key = Strings.key(in);
    if (!in.accept('=')) {
      throw in.expected("= after the key");
    }
    TomlTable parent = table;
    for (int i = 0; i < key.size() - 1; i++) {
      parent = descend(parent, key.get(i), Origin.DOTTED_KEY);
    }
    String name = key.get(key.size() - 1);
    Entry first = parent.entries.get(name);
    // A key that is set twice becomes unreadable, unless its first value is a table.
    if (first == null
        || !(first.value() instanceof TomlTable || tableArrays.contains(first.value()))) {
      parent.entries.put(name, new Entry(TomlTable.UNREADABLE, line));
    }
    Object value = valueOf(name, depth);
    if (first == null) {
      parent.entries.put(name, new Entry(value, line));
    } else if (first.value().equals(value) && depth == 0) {
      parent.entries.put(name, first);
      report(twice(name, first, line));
    } else {
      throw twice(name, first, line);
    }
  }

  private Object valueOf(String name, int depth) throws SyntaxError {
    try {
      in.skipSpaces();
      Object value = value(depth);
      if (depth == 0) {
        in.skipComment();
        if (!in.atLineEnd()) {
          throw in.expected("the end of the line after the value");
        }
      }
      return value;
    } catch (SyntaxError e) {
      throw depth > 0 ? e : new SyntaxError(e.line(), Names.quote(name) + ": " + e.reason());
    }
  }

  private Object value(int depth) throws SyntaxError {
    if (depth == MAX_DEPTH) {
      throw in.error("values nest more than " + MAX_DEPTH + " deep");
    }
    if (in.accept('[')) {
      List<Object> list = new ArrayList<>();
      while (hasItem(']', list.isEmpty())) {
        list.add(value(depth + 1));
      }
      return list;
    }
    if (in.accept('{')) {
      TomlTable table = new TomlTable(Origin.INLINE, in.line());
      while (hasItem('}', table.entries.isEmpty())) {
        pair(table, depth + 1);
      }
      return table;
    }
    return Strings.isQuote(in.peek()) ? Strings.value(in) : Scalars.read(in);
  }

  private boolean hasItem(char closer, boolean first) throws SyntaxError {
    int line = in.line();
    in.skipBlank();
    if (!first && !in.accept(',') && in.peek() != closer) {
      throw in.line() == line
          ? in.expected("a comma or " + closer)
          : new SyntaxError(line, "expected a comma or " + closer);
    }
    in.skipBlank();
    if (in.passedZeros()) {
      throw in.error("a part of the value is lost");
    }
    return !in.accept(closer);
  }
}
