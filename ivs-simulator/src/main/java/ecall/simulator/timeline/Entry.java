package ecall.simulator.timeline;

import com.google.gson.JsonObject;
import ecall.ivs.text.Spelling;
import java.time.Instant;

/**
 * One thing that happened.
 *
 * @param sequence counts from 1
 * @param elapsedMs since the bench was set up
 * @param detail an answer, the octets or the fields; may be empty
 */
public record Entry(
    long sequence,
    long elapsedMs,
    Instant time,
    Source source,
    Level level,
    String text,
    String detail) {

  /** Where it happened. */
  public enum Source {
    CAR,
    BUS,
    UNIT,
    AT,
    NETWORK,
    PSAP,
    FLEET
  }

  /** How much it tells. */
  public enum Level {
    /** A step of the story. */
    STEP,
    /** Setting up, and the unit's log. */
    DETAIL,
    /** A poll that got the same answer as before. */
    ROUTINE
  }

  /** The form of the saved timeline and of the console. */
  public JsonObject toJson() {
    JsonObject json = new JsonObject();
    json.addProperty("sequence", sequence);
    json.addProperty("elapsedMs", elapsedMs);
    json.addProperty("time", time.toString());
    json.addProperty("source", Spelling.of(source));
    json.addProperty("level", Spelling.of(level));
    json.addProperty("text", text);
    json.addProperty("detail", detail);
    return json;
  }
}
