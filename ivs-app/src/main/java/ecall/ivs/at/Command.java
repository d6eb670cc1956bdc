package ecall.ivs.at;

import org.jspecify.annotations.Nullable;

/** One command line, its place in the queue, and who gets its answer. */
public final class Command {
  /** The longest line that any known module takes. */
  public static final int MAX_CHARS = 559;

  /** The time-out of a dial on a module that answers it only when the far end picks up. */
  public static final long PICK_UP_TIMEOUT_MS = 60_000;

  /** The order in which queued commands are written. */
  public enum Rank {
    /** A dial, a step toward one, or a hang-up. It waits under a second for the port. */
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

  /**
   * Makes a command.
   *
   * @param text without its {@code AT}; anything but one line of printable ASCII is refused
   * @param timeoutMs how long the module is left alone with it; a later answer still counts
   */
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

  /** Whether it places a call, and does not just answer one. */
  boolean dials() {
    return startsCall && !text.equals("A");
  }

  String line() {
    return "AT" + text + "\r";
  }

  /** The command without its arguments. */
  String name() {
    int equals = text.indexOf('=');
    return text.startsWith("D") ? "D" : equals < 0 ? text : text.substring(0, equals);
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
