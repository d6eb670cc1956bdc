package ecall.simulator.bench;

import com.google.gson.JsonPrimitive;
import ecall.ivs.config.toml.SyntaxError;
import ecall.ivs.config.toml.TomlReader;
import ecall.ivs.config.toml.TomlTable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A configuration file's content, to be changed by {@code table.key} and written out again. */
public final class UnitSettings {
  // Tables by name. The keys outside any table are under the empty name.
  private final Map<String, Map<String, Object>> tables = new LinkedHashMap<>();

  private UnitSettings() {}

  /** Reads TOML that has no syntax error. */
  static UnitSettings parse(String toml) {
    List<SyntaxError> errors = new ArrayList<>();
    TomlTable root = TomlReader.read(toml, errors);
    if (!errors.isEmpty()) {
      throw new IllegalArgumentException("not TOML: " + errors.get(0));
    }
    UnitSettings settings = new UnitSettings();
    settings.table("");
    root.entries()
        .forEach(
            (name, entry) -> {
              if (entry.value() instanceof TomlTable table) {
                table.entries().forEach((key, each) -> settings.table(name).put(key, each.value()));
              } else {
                settings.table("").put(name, entry.value());
              }
            });
    return settings;
  }

  /** Sets a key such as {@code call.mode} to a string, number, boolean or list of those. */
  public UnitSettings set(String key, Object value) {
    table(tableOf(key)).put(nameOf(key), value);
    return this;
  }

  /** Takes keys out. The name of a table takes the whole table out. */
  public UnitSettings remove(String... keys) {
    for (String key : keys) {
      tables.remove(key);
      tables.getOrDefault(tableOf(key), new LinkedHashMap<>()).remove(nameOf(key));
    }
    return this;
  }

  /** Takes out every key of a table but these. */
  void keepOnly(String table, String... names) {
    table(table).keySet().retainAll(List.of(names));
  }

  /** A key's value; null if it is not set. */
  public @Nullable Object get(String key) {
    return tables.getOrDefault(tableOf(key), Map.of()).get(nameOf(key));
  }

  String toToml() {
    StringBuilder toml = new StringBuilder();
    tables.forEach(
        (name, table) -> {
          if (!name.isEmpty() && !table.isEmpty()) {
            toml.append("\n[").append(key(name)).append("]\n");
          }
          table.forEach((key, value) -> toml.append(pair(key, value)).append('\n'));
        });
    return toml.toString();
  }

  private Map<String, Object> table(String name) {
    return tables.computeIfAbsent(name, unused -> new LinkedHashMap<>());
  }

  private static String tableOf(String key) {
    return key.substring(0, Math.max(0, key.indexOf('.')));
  }

  private static String nameOf(String key) {
    return key.substring(key.indexOf('.') + 1);
  }

  private static String pair(String key, Object value) {
    return key(key) + " = " + value(value);
  }

  private static String key(String key) {
    return key.matches("[A-Za-z0-9_-]+") ? key : value(key);
  }

  private static String value(Object value) {
    if (value instanceof TomlTable table) {
      return table.entries().entrySet().stream()
          .map(entry -> pair(entry.getKey(), entry.getValue().value()))
          .collect(Collectors.joining(", ", "{ ", " }"));
    }
    if (value instanceof List<?> list) {
      return list.stream().map(UnitSettings::value).collect(Collectors.joining(", ", "[", "]"));
    }
    if (value instanceof Number || value instanceof Boolean) {
      return value.toString();
    }
    // Each of JSON's escapes is one of TOML's too.
    return new JsonPrimitive(value.toString()).toString();
  }
}
