package ecall.ivs.cli.msdtext;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import ecall.vehicle.text.Names;
import java.io.IOException;
import java.io.StringReader;

/** Parses one JSON object. Unlike Gson's own tree, it refuses a key that is given twice. */
final class StrictJson {
  private static final int MAX_NESTING = 16;

  private StrictJson() {}

  static JsonObject parse(String text) {
    JsonReader in = new JsonReader(new StringReader(text));
    in.setStrictness(Strictness.STRICT);
    in.setNestingLimit(MAX_NESTING);
    try {
      if (in.peek() != JsonToken.BEGIN_OBJECT) {
        throw new IllegalArgumentException("an MSD must be a JSON object");
      }
      JsonObject object = readObject(in);
      if (in.peek() != JsonToken.END_DOCUMENT) {
        throw new IllegalArgumentException("something follows the object");
      }
      return object;
    } catch (IOException | JsonParseException e) {
      String path = in.getPath().replaceAll("^\\$\\.?|\\.$", "");
      throw new IllegalArgumentException(
          "not valid JSON" + (path.isEmpty() ? "" : ", at or after " + Names.quote(path)), e);
    }
  }

  private static JsonObject readObject(JsonReader in) throws IOException {
    JsonObject object = new JsonObject();
    in.beginObject();
    while (in.hasNext()) {
      String key = in.nextName();
      if (object.has(key)) {
        throw new IllegalArgumentException(Names.quote(key) + " is given twice");
      }
      JsonElement value =
          in.peek() == JsonToken.BEGIN_OBJECT ? readObject(in) : JsonParser.parseReader(in);
      object.add(key, value);
    }
    in.endObject();
    return object;
  }
}
