package ecall.ivs.at;

import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** One command line, its place in the queue, and who gets its answer. */
public final class Command {
  /** The longest line that any known module takes. */
  public static final int MAX_CHARS = 559;

  /** The order in which queued commands are written. */
  public enum Rank {
    /** A dial, or a step toward one. It waits less than a second for a command in flight. */
    URGENT,
    /** What follows a call or sets the module up for one. */
    CALL,
    SIDE
  }

  /** Gets the answer, exactly once. */
  public interface Then {
    void answered(Answer answer, long nowMs);
  }

  /** For a command whose answer changes nothing. */
  public static final Then UNHEEDED = (answer, nowMs) -> {};

  final String text;
  final Rank rank;
  final long timeoutMs;
  final Then then;
  private boolean startsCall;
  private @Nullable String payload;

  /** The text is without its {@code AT}. Anything but one line of printable ASCII is refused. */
  public Command(String text, Rank rank, long timeoutMs, Then then) {
    if (text.length() + "AT".length() > MAX_CHARS) {
      throw new IllegalArgumentException("an AT command has at most " + MAX_CHARS + " characters");
    }
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) < ' ' || text.charAt(i) > '~') {
        throw new IllegalArgumentException("an AT command is printable ASCII");
      }
    }
    this.text = text;
    this.rank = rank;
    this.timeoutMs = timeoutMs;
    this.then = then;
  }

  /** Marks a dial or an answer, for which {@code NO CARRIER} and its like are final codes. */
  public Command startingCall() {
    startsCall = true;
    return this;
  }

  /** Adds hex digits that are sent after the module's prompt, and ended by Ctrl-Z. */
  public Command withPayload(String hex) {
    payload = hex;
    return this;
  }

  boolean startsCall() {
    return startsCall;
  }

  @Nullable String payload() {
    return payload;
  }

  byte[] bytes() {
    return ("AT" + text + "\r").getBytes(StandardCharsets.ISO_8859_1);
  }

  /** Whether this command is the one that an information line of that name answers. */
  boolean isNamed(String name) {
    int end = name.length();
    return text.regionMatches(true, 0, name, 0, end)
        && (text.length() == end || text.charAt(end) == '=' || text.charAt(end) == '?');
  }

  /** Whether it is the read or test form, and not the one that sets a value. */
  boolean asks() {
    return text.endsWith("?");
  }
}
