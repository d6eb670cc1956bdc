package ecall.ivs.config.toml;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A table as it stands in the file, with its keys in their order. */
public final class TomlTable {
  /**
   * A key's value: a String, Long, Double, Boolean, {@link Moment}, TomlTable, List of those, or
   * {@link #UNREADABLE}.
   */
  public record Entry(Object value, int line) {}

  /** A date or time. No setting is one, so it stays text. */
  public record Moment(String text) {}

  /** Stands for a value with a syntax error, or a key with two different values. */
  public static final Object UNREADABLE = new Object();

  /** How a table came to be, which decides what may add to it. */
  enum Origin {
    PARENT_OF_HEADER,
    HEADER,
    DOTTED_KEY,
    INLINE
  }

  final Map<String, Entry> entries = new LinkedHashMap<>();
  final List<TomlTable> orphans = new ArrayList<>();
  Origin origin;
  int line;
  boolean damaged;

  TomlTable(Origin origin, int line) {
    this.origin = origin;
    this.line = line;
  }

  /** Stands for a table that the file lacks. */
  public static TomlTable absent() {
    return new TomlTable(Origin.HEADER, 0);
  }

  public Map<String, Entry> entries() {
    return Collections.unmodifiableMap(entries);
  }

  /** For the top table: the tables whose header could not be read, so that no key leads there. */
  public List<TomlTable> orphans() {
    return Collections.unmodifiableList(orphans);
  }

  /** The line of the header, or 0. */
  public int line() {
    return line;
  }

  /** Whether one of the table's lines could not be read, so that a key may be lost. */
  public boolean damaged() {
    return damaged;
  }

  /** Whether the table is only the first part of keys such as {@code a.b = 1}. */
  public boolean dotted() {
    return origin == Origin.DOTTED_KEY;
  }
}
