package ecall.simulator.console;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import ecall.ivs.text.Spelling;
import ecall.msd.Msd;
import ecall.msd.Position;
import ecall.simulator.module.Ending;
import ecall.simulator.psap.Call;
import ecall.simulator.psap.Psap;
import ecall.simulator.psap.ReceivedMsd;
import java.util.List;
import java.util.Map;

/** The dispatcher's screen: the latest call, and the latest MSD beside the one before it. */
final class PsapJson {
  private PsapJson() {}

  static JsonObject of(Psap psap, long nowMs) {
    JsonObject json = new JsonObject();
    List<Call> calls = psap.calls();
    if (!calls.isEmpty()) {
      json.add("call", of(calls.get(calls.size() - 1), nowMs));
    }
    psap.msdOnScreen().ifPresent(msd -> json.add("msd", of(msd)));
    return json;
  }

  private static JsonObject of(Call call, long nowMs) {
    Ending ending = call.ending();
    JsonObject json = new JsonObject();
    json.addProperty("kind", Spelling.of(call.dial().kind()));
    json.addProperty("label", call.dial().label());
    json.addProperty("state", ending != null ? "ended" : call.active() ? "connected" : "ringing");
    json.addProperty("ending", ending == null ? null : ending.phrase());
    if (call.connectedMs() >= 0) {
      json.addProperty(
          "durationMs", (ending == null ? nowMs : call.endedMs()) - call.connectedMs());
    }
    return json;
  }

  private static JsonObject of(ReceivedMsd received) {
    JsonObject json = new JsonObject();
    json.addProperty("number", received.number());
    json.addProperty("hex", received.hex());
    json.addProperty("flaw", received.flaw());
    json.add("rows", of(received.rows()));
    Msd msd = received.msd();
    if (msd != null) {
      json.addProperty("messageId", msd.messageId());
      json.addProperty("trusted", msd.positionTrusted());
      msd.direction().ifPresent(direction -> json.addProperty("heading", direction.degrees()));
      msd.position().ifPresent(position -> json.add("position", of(position)));
      JsonArray recent = new JsonArray();
      msd.recentPositions().forEach(position -> recent.add(of(position)));
      json.add("recent", recent);
    }
    Msd before = received.before();
    if (before != null) {
      JsonObject earlier = new JsonObject();
      earlier.addProperty("messageId", before.messageId());
      earlier.add("changed", of(received.formerValues()));
      before.position().ifPresent(position -> earlier.add("position", of(position)));
      json.add("before", earlier);
    }
    return json;
  }

  private static JsonObject of(Map<String, String> rows) {
    JsonObject json = new JsonObject();
    rows.forEach(json::addProperty);
    return json;
  }

  private static JsonObject of(Position position) {
    JsonObject json = new JsonObject();
    json.addProperty("lat", position.latitude());
    json.addProperty("lon", position.longitude());
    return json;
  }
}
