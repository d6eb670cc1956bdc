package ecall.ivs.numbers;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.List;

/** Emergency numbers as {@code ivs numbers --json} prints them. */
public final class NumbersJson {
  private NumbersJson() {}

  public static JsonArray of(List<EmergencyNumber> numbers) {
    JsonArray list = new JsonArray();
    for (EmergencyNumber number : numbers) {
      list.add(of(number));
    }
    return list;
  }

  public static JsonObject of(EmergencyNumber number) {
    JsonArray sources = new JsonArray();
    for (Source source : number.sources()) {
      sources.add(source.label());
    }
    JsonArray categories = new JsonArray();
    for (Category category : number.categories()) {
      categories.add(category.label());
    }
    JsonArray urns = new JsonArray();
    for (String urn : number.urns()) {
      urns.add(urn);
    }
    JsonObject json = new JsonObject();
    json.addProperty("number", number.number());
    json.add("sources", sources);
    json.add("categories", categories);
    json.add("urns", urns);
    return json;
  }
}
