package ecall.vehicle.dbc;

import ecall.vehicle.can.Frame;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The layout of the frames of one id. */
public final class Message {
  private final String name;
  private final int key;
  private final int length;
  private final int cycleMillis;
  private final List<Signal> signals;
  private final List<Flaw> flaws;
  private final List<Flaw> ambiguities;
  private final String sender;
  private final String comment;

  Message(Outline outline, List<Signal> signals, List<Flaw> flaws, List<Flaw> ambiguities) {
    this.name = outline.name;
    this.key = outline.key;
    this.length = outline.length;
    this.cycleMillis = outline.cycleMillis;
    this.sender = outline.sender;
    this.comment = outline.comment == null ? "" : outline.comment.words().comment();
    this.ambiguities = List.copyOf(ambiguities);
    this.signals = List.copyOf(signals);
    this.flaws = List.copyOf(flaws);
  }

  /** The name; the long one, where an attribute gives it. */
  public String name() {
    return name;
  }

  /** The id, without flags. */
  public int id() {
    return key & Frame.MAX_EXTENDED_ID;
  }

  /** Whether the id has 29 bits. */
  public boolean extended() {
    return key < 0;
  }

  /** The length in bytes that the file states. */
  public int length() {
    return length;
  }

  /** How often the message is sent; zero if the file does not say. */
  public Duration cycleTime() {
    return Duration.ofMillis(cycleMillis);
  }

  /** The node that sends it; empty if the file names none. */
  public String sender() {
    return sender;
  }

  /** The file's comment on it; may be empty. */
  public String comment() {
    return comment;
  }

  /** The signals that could be read, in the file's order. */
  public List<Signal> signals() {
    return signals;
  }

  /**
   * The signal of that long or short name. Where one name has different layouts under different
   * multiplexer values, it finds none of them: ask for {@code Name_m3}, with the value.
   */
  public Optional<Signal> signal(String name) {
    Signal byShortName = null;
    for (Signal signal : signals) {
      if (signal.name().equals(name) && !signal.sharesName) {
        return Optional.of(signal);
      }
      if (signal.shortName.equals(name)) {
        byShortName = signal;
      }
    }
    return Optional.ofNullable(byShortName);
  }

  /** What is wrong with the lines about its signals, and why {@link #signal} misses a name. */
  public List<Flaw> flaws() {
    List<Flaw> all = new ArrayList<>(flaws);
    all.addAll(ambiguities);
    return List.copyOf(all);
  }

  /** Only the flaws for which something was left out. */
  List<Flaw> losses() {
    return flaws;
  }
}
