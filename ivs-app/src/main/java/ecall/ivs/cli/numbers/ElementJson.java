package ecall.ivs.cli.numbers;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import ecall.ivs.numbers.EmergencyNumber;
import ecall.ivs.numbers.NumbersJson;
import ecall.ivs.numbers.element.Description;
import ecall.ivs.numbers.element.DraftList;
import ecall.ivs.numbers.element.Element;
import ecall.ivs.numbers.element.ExtendedList;
import ecall.ivs.numbers.element.IdeographLanguage;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** An element as the list of {@code ivs numbers}, with what only the element can tell. */
final class ElementJson {
  /** In place of an MCC that was not given. */
  static final int NO_MCC = 0;

  private ElementJson() {}

  static JsonArray of(Element element, int mcc) {
    Map<String, Set<Description>> descriptions = descriptions(element);
    JsonArray list = new JsonArray();
    for (EmergencyNumber number : EmergencyNumber.merge(element.numbers())) {
      JsonObject json = NumbersJson.of(number);
      if (element instanceof ExtendedList extended) {
        json.addProperty("validity", extended.networkOnly() ? "network" : "country");
      }
      Set<Description> its = descriptions.get(number.number());
      if (its != null) {
        describe(json, its, mcc);
      }
      list.add(json);
    }
    return list;
  }

  private static Map<String, Set<Description>> descriptions(Element element) {
    Map<String, Set<Description>> byNumber = new HashMap<>();
    if (element instanceof DraftList draft) {
      for (DraftList.Entry entry : draft.entries()) {
        Description description = entry.description();
        if (description != null) {
          byNumber.computeIfAbsent(entry.number(), key -> new LinkedHashSet<>()).add(description);
        }
      }
    }
    return byNumber;
  }

  private static void describe(JsonObject json, Set<Description> descriptions, int mcc) {
    json.addProperty(
        "description",
        descriptions.stream().map(Description::text).collect(Collectors.joining("; ")));
    for (Description description : descriptions) {
      IdeographLanguage language = description.language(mcc);
      if (language != null) {
        json.addProperty("language", language.label());
        json.addProperty("languageTag", language.tag());
      }
    }
  }
}
