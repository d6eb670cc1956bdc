package ecall.ivs.config.table;

import ecall.ivs.config.toml.SyntaxError;
import ecall.ivs.config.toml.TomlReader;
import ecall.ivs.config.toml.TomlTable;
import ecall.ivs.config.toml.TomlTable.Entry;
import ecall.ivs.text.Spelling;
import ecall.vehicle.text.Names;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Typed access to one table of the configuration. Nothing here throws: a getter gives null or the
 * fallback for a key that is absent, and also for a wrong value, which it records as a mistake.
 *
 * <p>A section calls {@link #allow} once, reads its keys, and asks {@link #intact()} where half a
 * table would be worse than none.
 */
public final class Table {
  private final Path file;
  private final Problems problems;
  private final @Nullable Table parent;
  private final String name;
  private final TomlTable source;
  private Map<String, Entry> entries;
  private volatile boolean mistaken;

  private Table(
      Path file, Problems problems, @Nullable Table parent, String name, TomlTable source) {
    this.file = file;
    this.problems = problems;
    this.parent = parent;
    this.name = name;
    this.source = source;
    this.entries = source.entries();
  }

  /** The top table of a file's text. Syntax errors are recorded, and the rest is read. */
  public static Table parse(Path file, String text, Problems problems) {
    List<SyntaxError> errors = new ArrayList<>();
    TomlTable root = TomlReader.read(text, errors);
    for (SyntaxError error : errors) {
      problems.add(new Problem(file, error.line(), false, error.reason()));
    }
    return new Table(file, problems, null, "", root);
  }

  /** Names the valid keys. Each other key is a mistake, which suggests the nearest valid one. */
  public Table allow(String... valid) {
    List<String> names = List.of(valid);
    for (String key : valid) {
      problems.noteValid(fullName(key));
    }
    for (String key : entries.keySet()) {
      if (!names.contains(key)) {
        mistake(key, "unknown key" + hint(key, names));
      }
    }
    return this;
  }

  private String hint(String key, List<String> valid) {
    if (problems.isValid(key) && !(value(key) instanceof Table)) {
      return "; move it above the first [table]";
    }
    String nearest = Names.suggestion(key, valid);
    return nearest.isEmpty() ? "; the keys here are " + list(valid) : nearest;
  }

  /** From here on, reads {@code a.b = 1} as if it were written {@code "a.b" = 1}. */
  public Table joinDottedKeys() {
    Map<String, Entry> joined = new LinkedHashMap<>();
    for (Map.Entry<String, Entry> outer : entries.entrySet()) {
      String key = outer.getKey();
      if (outer.getValue().value() instanceof TomlTable inner
          && inner.dotted()
          && key.indexOf('.') < 0) {
        for (Map.Entry<String, Entry> each : inner.entries().entrySet()) {
          join(joined, key + "." + each.getKey(), each.getValue());
        }
      } else {
        join(joined, key, outer.getValue());
      }
    }
    entries = joined;
    return this;
  }

  private void join(Map<String, Entry> joined, String key, Entry entry) {
    if (joined.put(key, entry) != null) {
      record(entry.line(), false, fullName(key) + ": is set twice");
    }
  }

  /** Whether the file has this table. */
  public boolean present() {
    return source.line() > 0 || !entries.isEmpty();
  }

  /** Whether every line of the table was read, and no mistake is recorded in it or below it. */
  public boolean intact() {
    return !damaged() && !mistaken;
  }

  /** The lines of a table written {@code a.b = 1} stand among those of its parent. */
  private boolean damaged() {
    return source.damaged() || (source.dotted() && parent != null && parent.damaged());
  }

  /** The full name, such as {@code bus.e2e}. It is empty for the top table. */
  public String name() {
    return name;
  }

  /** This table, every table below it, and those whose header could not be read. */
  public List<Table> everyTable() {
    List<Table> all = new ArrayList<>();
    collect(this, all);
    for (TomlTable orphan : source.orphans()) {
      collect(new Table(file, problems, this, "", orphan), all);
    }
    return all;
  }

  private static void collect(@Nullable Object value, List<Table> all) {
    if (value instanceof Table table) {
      all.add(table);
      for (String key : table.entries.keySet()) {
        collect(table.value(key), all);
      }
    } else if (value instanceof List<?> items) {
      for (Object item : items) {
        collect(item, all);
      }
    }
  }

  /** The keys, in the file's order. */
  public List<String> keys() {
    return new ArrayList<>(entries.keySet());
  }

  public boolean has(String key) {
    return entries.containsKey(key);
  }

  /** Records a mistake if the key is absent. The hint says what to write. */
  public boolean require(String key, String hint) {
    if (!has(key)) {
      mistake(key, "is missing; " + hint);
    }
    return has(key);
  }

  /** The line of the table's header, or 0. */
  public int line() {
    return source.line();
  }

  /** The key's line, or else the table's. */
  public int line(String key) {
    Entry entry = entries.get(key);
    return entry == null ? line() : entry.line();
  }

  /** Records a mistake at the key's line. The message follows the key's full name and a colon. */
  public void mistake(String key, String message) {
    record(line(key), false, fullName(key) + ": " + message);
  }

  /** Records a mistake of the whole table. */
  public void mistake(String message) {
    record(line(), false, name + ": " + message);
  }

  /** Records that the key belongs in one of those tables. It counts as a mistake of theirs. */
  public void misplaced(String key, String tables) {
    record(line(key), false, tables + ": these settings belong under a line [[" + tables + "]]");
  }

  public void warning(String key, String message) {
    record(line(key), true, fullName(key) + ": " + message);
  }

  public void warning(String message) {
    record(line(), true, name + ": " + message);
  }

  private void record(int line, boolean warning, String message) {
    problems.add(new Problem(file, line, warning, message));
    for (Table table = this; table != null && !warning; table = table.parent) {
      table.mistaken = true;
    }
  }

  /** The key with its table's name in front, as messages spell it. */
  public String fullName(String key) {
    boolean plain = !key.isEmpty() && key.length() < 64 && !key.contains(".") && !key.contains(" ");
    return (name.isEmpty() ? "" : name + ".") + (plain ? key : Names.quote(key));
  }

  /**
   * The value, for a key that takes several types: a String, Long, Double, Boolean, Table, or List
   * of those. Take any other type as a mistake.
   */
  public @Nullable Object value(String key) {
    Entry entry = entries.get(key);
    if (entry == null || entry.value() == TomlTable.UNREADABLE) {
      return null;
    }
    return wrap(key, entry.value());
  }

  private Object wrap(String key, Object value) {
    if (value instanceof List<?> list) {
      List<Object> items = new ArrayList<>();
      for (Object item : list) {
        items.add(wrap(key, item));
      }
      return items;
    }
    return value instanceof TomlTable table ? child(key, table) : value;
  }

  private Table child(String key, TomlTable table) {
    return new Table(file, problems, this, fullName(key), table);
  }

  private <T> @Nullable T typed(String key, Class<T> type, String expected) {
    Object value = value(key);
    if (value != null && !type.isInstance(value)) {
      mistake(key, "must be " + expected);
      return null;
    }
    return type.cast(value);
  }

  /** The table under the key; an empty one that is not {@link #present()} if there is none. */
  public Table table(String key) {
    Table table = typed(key, Table.class, "a table, written [" + fullName(key) + "]");
    return table == null ? child(key, TomlTable.absent()) : table;
  }

  /** The tables written {@code [[key]]}, or the one written {@code [key]}. */
  public List<Table> tables(String key) {
    List<Table> tables = items(key, Table.class, "tables, each written [[" + fullName(key) + "]]");
    return tables == null ? List.of() : tables;
  }

  /** A list of strings, or a single string as a list of one. */
  public @Nullable List<String> strings(String key) {
    return items(key, String.class, "a list of texts in quotes");
  }

  private <T> @Nullable List<T> items(String key, Class<T> type, String expected) {
    Object value = value(key);
    if (value == null) {
      return null;
    }
    List<T> items = new ArrayList<>();
    for (Object item : value instanceof List<?> list ? list : List.of(value)) {
      if (!type.isInstance(item)) {
        mistake(key, "must be " + expected);
        return null;
      }
      items.add(type.cast(item));
    }
    return items;
  }

  public @Nullable String string(String key) {
    return typed(key, String.class, "text in quotes");
  }

  /** One of the names, as spelled in the list. Letter case and outer spaces do not matter. */
  public @Nullable String choice(String key, List<String> names) {
    String text = typed(key, String.class, "one of " + list(names) + ", in quotes");
    return text == null ? null : match(key, text, names);
  }

  /** One of the constants, which the file spells as in {@code cs-first}. */
  public <E extends Enum<E>> @Nullable E choice(String key, Class<E> type) {
    if (!has(key)) {
      return null;
    }
    Map<String, E> named = new LinkedHashMap<>();
    for (E constant : type.getEnumConstants()) {
      named.put(Spelling.of(constant), constant);
    }
    return named.get(choice(key, List.copyOf(named.keySet())));
  }

  /** Like a choice, for one item of the key's value. */
  public @Nullable String match(String key, String text, List<String> names) {
    for (String valid : names) {
      if (valid.equalsIgnoreCase(text.trim())) {
        return valid;
      }
    }
    String hint = Names.suggestion(text, names);
    mistake(key, Names.quote(text) + " is not one of " + list(names) + hint);
    return null;
  }

  private static String list(List<String> names) {
    return String.join(", ", names);
  }

  public boolean bool(String key, boolean fallback) {
    Boolean value = typed(key, Boolean.class, "true or false, without quotes");
    return value == null ? fallback : value;
  }

  /** A whole number from min to max. */
  public @Nullable Long integer(String key, long min, long max) {
    String expected = "a whole number from " + min + " to " + max;
    Long value = typed(key, Long.class, expected + ", without quotes");
    if (value != null && (value < min || value > max)) {
      mistake(key, "must be " + expected + ", not " + value);
      return null;
    }
    return value;
  }

  public int integer(String key, int min, int max, int fallback) {
    Long value = integer(key, min, max);
    return value == null ? fallback : value.intValue();
  }

  /** A finite number, whole or not. */
  public @Nullable Double number(String key) {
    Number value = typed(key, Number.class, "a number, without quotes");
    if (value != null && !Double.isFinite(value.doubleValue())) {
      mistake(key, "must be a finite number");
      return null;
    }
    return value == null ? null : value.doubleValue();
  }

  /** A duration such as {@code "500ms"}, {@code "1.5s"}, {@code "2m"} or {@code "1h"}. */
  public Duration duration(String key, Duration min, Duration max, Duration fallback) {
    Object value = value(key);
    if (value == null) {
      return fallback;
    }
    Duration duration = value instanceof String text ? Durations.parse(text) : null;
    if (duration == null) {
      mistake(key, "must be a duration with its unit, such as \"500ms\", \"5s\", \"2m\" or \"1h\"");
    } else if (duration.compareTo(min) < 0 || duration.compareTo(max) > 0) {
      mistake(key, "must be from " + Durations.format(min) + " to " + Durations.format(max));
    } else {
      return duration;
    }
    return fallback;
  }

  /** An absolute path; a relative one starts at the file's folder. The disk is not looked at. */
  public @Nullable Path path(String key) {
    String text = string(key);
    if (text == null) {
      return null;
    }
    if (text.isBlank()) {
      mistake(key, "is empty");
      return null;
    }
    try {
      return file.toAbsolutePath().resolveSibling(text);
    } catch (InvalidPathException e) {
      mistake(key, Names.quote(text) + " is not a path that this system can name");
      return null;
    }
  }
}
