package ecall.ivs.cli.numbers;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Shows a JSON list of numbers as a table, with a column for each key that it uses. */
final class NumbersText {
  private static final List<String> COMMON = List.of("number", "sources", "categories", "urns");
  private static final List<String> OF_ELEMENTS = List.of("validity", "language", "description");

  private NumbersText() {}

  static void print(JsonArray numbers, PrintWriter out) {
    List<String> keys =
        Stream.concat(COMMON.stream(), OF_ELEMENTS.stream().filter(key -> used(key, numbers)))
            .toList();
    Columns table = new Columns(keys.stream().map(key -> key.toUpperCase(Locale.ROOT)).toList());
    for (JsonElement number : numbers) {
      table.add(keys.stream().map(key -> cell(number.getAsJsonObject().get(key))).toList());
    }
    table.print(out);
  }

  private static boolean used(String key, JsonArray numbers) {
    return numbers.asList().stream().anyMatch(number -> number.getAsJsonObject().has(key));
  }

  private static String cell(@Nullable JsonElement value) {
    if (value instanceof JsonArray list) {
      return list.asList().stream().map(JsonElement::getAsString).collect(Collectors.joining(", "));
    }
    return value == null ? "" : value.getAsString();
  }
}
