package ecall.ivs.cli.msdtext;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import ecall.vehicle.text.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;

/** Typed access to a JSON object that a person wrote. Each refusal names the key, with its path. */
final class JsonFields {
  private final String path;
  private final JsonObject object;

  /** Refuses a key that is not listed: a misspelt one would silently lose its value. */
  JsonFields(String path, JsonObject object, List<String> keys) {
    this.path = path;
    this.object = object;
    for (String key : object.keySet()) {
      if (!keys.contains(key)) {
        throw new IllegalArgumentException(
            "unknown key " + Names.quote(path + key) + Names.suggestion(key, keys));
      }
    }
  }

  Optional<Boolean> flag(String key) {
    return primitive(key, JsonPrimitive::isBoolean, "true or false")
        .map(JsonPrimitive::getAsBoolean);
  }

  Optional<String> text(String key) {
    return primitive(key, JsonPrimitive::isString, "a string").map(JsonPrimitive::getAsString);
  }

  Optional<Long> number(String key) {
    return primitive(key, JsonPrimitive::isNumber, "a number").map(value -> whole(key, value));
  }

  Optional<Integer> integer(String key) {
    Optional<Long> value = number(key);
    if (value.isPresent() && value.get() != value.get().intValue()) {
      throw refusal(key, value.get() + " is out of range");
    }
    return value.map(Long::intValue);
  }

  int requiredInteger(String key) {
    return integer(key).orElseThrow(() -> missing(key));
  }

  Optional<JsonFields> object(String key, List<String> keys) {
    return value(key, JsonElement::isJsonObject, "an object")
        .map(value -> new JsonFields(path + key + ".", value.getAsJsonObject(), keys));
  }

  <T> Optional<T> choice(String key, List<T> choices, Function<T, String> label) {
    return text(key).map(text -> choose(key, text, choices, label));
  }

  <T> List<T> choices(String key, List<T> choices, Function<T, String> label) {
    List<T> chosen = new ArrayList<>();
    Optional<JsonElement> list = value(key, JsonElement::isJsonArray, "a list");
    for (JsonElement item : list.map(value -> value.getAsJsonArray().asList()).orElse(List.of())) {
      if (!item.isJsonPrimitive()) {
        throw refusal(key, "must be a list of names");
      }
      chosen.add(choose(key, item.getAsString(), choices, label));
    }
    return chosen;
  }

  /** Makes a value that checks itself, and puts this object's path before the field it blames. */
  <T> T build(Function<JsonFields, T> reader) {
    try {
      return reader.apply(this);
    } catch (IllegalArgumentException e) {
      String message = String.valueOf(e.getMessage());
      throw message.contains(path) ? e : new IllegalArgumentException(path + message, e);
    }
  }

  IllegalArgumentException missing(String key) {
    return refusal(key, "is missing");
  }

  IllegalArgumentException refusal(String key, String reason) {
    return new IllegalArgumentException(path + key + ": " + reason);
  }

  private <T> T choose(String key, String text, List<T> choices, Function<T, String> label) {
    for (T choice : choices) {
      if (label.apply(choice).equalsIgnoreCase(text.strip())) {
        return choice;
      }
    }
    String labels = String.join(", ", choices.stream().map(label).toList());
    throw refusal(key, Names.quote(text) + " is not one of " + labels);
  }

  private long whole(String key, JsonPrimitive value) {
    try {
      return value.getAsBigDecimal().longValueExact();
    } catch (ArithmeticException | NumberFormatException e) {
      throw refusal(key, "must be a whole number within its range");
    }
  }

  private Optional<JsonPrimitive> primitive(
      String key, Predicate<JsonPrimitive> test, String kind) {
    return value(key, value -> value instanceof JsonPrimitive it && test.test(it), kind)
        .map(JsonElement::getAsJsonPrimitive);
  }

  private Optional<JsonElement> value(String key, Predicate<JsonElement> test, String kind) {
    JsonElement value = object.get(key);
    if (value == null || value.isJsonNull()) {
      return Optional.empty();
    }
    if (!test.test(value)) {
      throw refusal(key, "must be " + kind);
    }
    return Optional.of(value);
  }
}
