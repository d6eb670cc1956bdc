package ecall.ivs.fleet.mqtt;

/** The topics of the fleet link, and the names that may stand in them. */
public final class Topics {
  public static final String PREFIX = "ecall/v1/";
  public static final String STATUS = "/status";
  public static final String EVENTS = "/events";

  /** The limit of a certificate's common name, which access lists compare with a unit's name. */
  public static final int MAX_NAME_LENGTH = 64;

  private Topics() {}

  public static String status(String unit) {
    return PREFIX + unit + STATUS;
  }

  public static String events(String unit) {
    return PREFIX + unit + EVENTS;
  }

  /**
   * Returns the name of a unit, a group or a client, if it can be one level of a topic.
   *
   * @throws IllegalArgumentException with a message for people
   */
  public static String checkName(String name) {
    if (name.isEmpty() || name.length() > MAX_NAME_LENGTH) {
      throw new IllegalArgumentException("must have 1 to " + MAX_NAME_LENGTH + " characters");
    }
    if (name.startsWith(" ") || name.endsWith(" ")) {
      throw new IllegalArgumentException("must not begin or end with a space");
    }
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      if (c == '/' || c == '+' || c == '#') {
        throw new IllegalArgumentException(
            "must not hold " + c + ", which has a meaning in topics");
      }
      if (!isPlain(c)) {
        throw new IllegalArgumentException(
            "may hold only letters, digits, spaces and ASCII punctuation");
      }
    }
    return name;
  }

  /** Whether a character is safe in a topic and on a terminal. Paho refuses U+FDD0 and above. */
  static boolean isPlain(char c) {
    return (c >= ' ' && c <= '~') || (c < 0xFDD0 && Character.isLetterOrDigit(c));
  }
}
