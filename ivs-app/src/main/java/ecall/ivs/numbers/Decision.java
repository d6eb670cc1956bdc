package ecall.ivs.numbers;

/** What becomes of a request to call a {@link Destination}. A number is safe in {@code ATD}. */
public sealed interface Decision {
  /** Dial this number as an emergency call. */
  record Emergency(String number) implements Decision {}

  /** Dial this number as an ordinary call. */
  record Ordinary(String number) implements Decision {}

  /** The service is eCall itself: place a manual eCall, with its MSD, as the SOS button does. */
  record Ecall() implements Decision {}

  /** The call is not allowed now. */
  record Refused(String reason) implements Decision {}

  /** The text is no category, URN or number: a usage error. */
  record Invalid(String reason) implements Decision {}
}
