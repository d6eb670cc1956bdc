package ecall.ivs.warnings;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.HexFormat;
import java.util.List;

/** Warnings as {@code ivs warnings --json} prints them. {@code nowMs} is monotonic. */
public final class WarningsJson {
  private static final HexFormat HEX = HexFormat.of().withUpperCase();

  private WarningsJson() {}

  public static JsonArray of(List<Warning> warnings, long nowMs) {
    JsonArray list = new JsonArray();
    for (Warning warning : warnings) {
      list.add(of(warning, nowMs));
    }
    return list;
  }

  public static JsonObject of(Warning warning, long nowMs) {
    JsonObject json = new JsonObject();
    json.addProperty("messageId", HEX.toHexDigits((short) warning.messageId()));
    json.addProperty("serial", HEX.toHexDigits((short) warning.serial()));
    json.addProperty("type", warning.type().label());
    json.addProperty("userAlert", warning.userAlert());
    json.addProperty("popup", warning.popup());
    json.addProperty("test", warning.test());
    json.addProperty("scope", warning.scope().label());
    json.addProperty("code", warning.code());
    json.addProperty("update", warning.update());
    if (!warning.network().isEmpty()) {
      json.addProperty("network", warning.network());
    }
    json.addProperty("ageSeconds", Math.max(0, nowMs - warning.receivedMs()) / 1000);
    return json;
  }
}
