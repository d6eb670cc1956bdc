package ecall.ivs.cli.fleet;

import static ecall.ivs.cli.backend.Summary.word;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import ecall.ivs.cli.backend.Summary;
import ecall.ivs.cli.msdtext.MsdJson;
import ecall.ivs.fleet.v1.Event;
import ecall.ivs.fleet.v1.PublicWarning;
import ecall.ivs.fleet.v1.Status;
import ecall.msd.Msd;
import ecall.msd.MsdFormatException;
import ecall.vehicle.text.Names;
import java.time.Instant;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** Output for programs. Ids are hex, because 64 bits do not fit a JavaScript number. */
final class JsonLines implements Lines {
  private static final HexFormat HEX = HexFormat.of();

  @Override
  public @Nullable String heading() {
    return null;
  }

  @Override
  public String status(Instant received, String unit, Status status) {
    JsonObject json = begin("status", received, unit);
    json.addProperty("online", status.getPresence() == Status.Presence.PRESENCE_ONLINE);
    json.addProperty("presence", word(status.getPresence()));
    json.addProperty("version", status.getVersion());
    json.addProperty("mode", word(status.getMode()));
    json.addProperty("sharesIncidents", status.getSharesIncidents());
    if (status.getPresence() != Status.Presence.PRESENCE_LOST) {
      JsonArray faults = new JsonArray();
      status.getFaultsList().forEach(faults::add);
      json.add("faults", faults);
      json.addProperty("eventsExpired", status.getEventsExpired());
      json.addProperty("eventsDropped", status.getEventsDropped());
    }
    return line(json);
  }

  @Override
  public String event(Instant received, String unit, Event event) {
    JsonObject json = begin("event", received, unit);
    json.addProperty("stream", HEX.toHexDigits(event.getStream()));
    json.addProperty("sequence", event.getSequence());
    if (!event.hasWarning()) {
      json.addProperty("incident", HEX.toHexDigits(event.getIncidentId()));
    }
    json.addProperty("time", Instant.ofEpochMilli(event.getUtcMs()).toString());
    json.addProperty("mode", word(event.getMode()));
    if (event.hasCallerId()) {
      json.addProperty("callerId", event.getCallerId());
    }
    json.addProperty("step", Summary.step(event));
    addStep(json, event);
    return line(json);
  }

  @Override
  public String gap(Instant received, String unit, long stream, long first, long last) {
    JsonObject json = begin("gap", received, unit);
    json.addProperty("stream", HEX.toHexDigits(stream));
    json.addProperty("first", first);
    json.addProperty("last", last);
    return line(json);
  }

  private static JsonObject begin(String kind, Instant received, String unit) {
    JsonObject json = new JsonObject();
    json.addProperty("kind", kind);
    json.addProperty("received", received.toString());
    json.addProperty("unit", unit);
    return json;
  }

  // Gson leaves C1 controls and direction marks as they are. Their escapes are valid JSON too.
  private static String line(JsonObject json) {
    return Names.printable(json.toString());
  }

  private static void addStep(JsonObject json, Event event) {
    switch (event.getStepCase()) {
      case TRIGGERED -> json.addProperty("trigger", word(event.getTriggered().getTrigger()));
      case DIALLED -> {
        json.addProperty("attempt", event.getDialled().getAttempt());
        json.addProperty("route", word(event.getDialled().getRoute()));
        json.addProperty("type", word(event.getDialled().getType()));
      }
      case MSD_SENT -> addMsd(json, event.getMsdSent().getOctets().toByteArray());
      case TRANSFERRED -> json.addProperty("result", word(event.getTransferred().getResult()));
      case ENDED -> {
        json.addProperty("ending", word(event.getEnded().getEnding()));
        if (event.getEnded().hasCause()) {
          json.addProperty("cause", event.getEnded().getCause());
        }
      }
      case FELL_BACK -> json.addProperty("reason", word(event.getFellBack().getReason()));
      case WARNING -> addWarning(json, event.getWarning());
      case RESUMED, CONNECTED, CALLED_BACK, STEP_NOT_SET -> {}
    }
  }

  private static void addMsd(JsonObject json, byte[] octets) {
    json.addProperty("hex", HEX.withUpperCase().formatHex(octets));
    try {
      json.add("msd", MsdJson.toJson(Msd.decode(octets)));
    } catch (MsdFormatException e) {
      json.addProperty("msdError", e.getMessage());
    }
  }

  private static void addWarning(JsonObject json, PublicWarning warning) {
    json.addProperty("messageId", HEX.withUpperCase().toHexDigits((short) warning.getMessageId()));
    json.addProperty("serial", HEX.withUpperCase().toHexDigits((short) warning.getSerial()));
    json.addProperty("type", warning.getType());
    json.addProperty("userAlert", warning.getUserAlert());
    json.addProperty("popup", warning.getPopup());
    json.addProperty("test", warning.getTest());
  }
}
