package ecall.ivs.line;

import org.jspecify.annotations.Nullable;

/**
 * The voice call that the module lists, the furthest on if there are several.
 *
 * @param number empty if the module gives none
 * @param emergencyNumber whether that is one of the emergency numbers in force
 * @param type the eCall in progress; null if there is none, or this was only a poll
 */
public record Listing(
    State state,
    boolean incoming,
    String number,
    boolean emergencyNumber,
    @Nullable CallType type) {
  public static final Listing NONE = new Listing(State.NONE, false, "", false, null);
  public static final Listing UNKNOWN = new Listing(State.UNKNOWN, false, "", false, null);

  /** From no news to a connected call. */
  public enum State {
    /** The module refused the question, or did not answer it. */
    UNKNOWN,
    NONE,
    RINGING,
    DIALLING,
    ALERTING,
    ACTIVE;

    boolean isBefore(State other) {
      return compareTo(other) < 0;
    }
  }

  public Listing withType(@Nullable CallType ecall) {
    return new Listing(state, incoming, number, emergencyNumber, ecall);
  }

  /** Whether a call is being set up from here, or is connected. */
  public boolean up() {
    return !state.isBefore(State.DIALLING);
  }

  public boolean ringing() {
    return state == State.RINGING;
  }

  /** Whether its number or its type shows that it goes to the emergency services. */
  public boolean emergency() {
    return type != null ? type.emergency() : !incoming && emergencyNumber;
  }
}
