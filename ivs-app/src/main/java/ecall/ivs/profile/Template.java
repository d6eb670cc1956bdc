package ecall.ivs.profile;

/** A command with places for the MSD and the test number. */
public record Template(String text) {
  public static final String HEX = "{hex}";
  public static final String OCTETS = "{octets}";
  public static final String NUMBER = "{number}";

  public boolean holdsMsd() {
    return text.contains(HEX);
  }

  public boolean holdsNumber() {
    return text.contains(NUMBER);
  }

  /** The command for an MSD in hex and a number. Either may be empty if it has no place. */
  public String fill(String hex, String number) {
    return text.replace(OCTETS, Integer.toString(hex.length() / 2))
        .replace(NUMBER, number)
        .replace(HEX, hex);
  }
}
