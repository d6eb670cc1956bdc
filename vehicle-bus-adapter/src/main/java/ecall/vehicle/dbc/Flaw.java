package ecall.vehicle.dbc;

/**
 * A line of a DBC file that could not be used. The rest of the file is still good.
 *
 * @param file the file's name
 * @param line the line, from 1
 * @param subject the name of the message or signal that it spoils; empty if that is unknown
 * @param problem what is wrong, for people
 */
public record Flaw(String file, int line, String subject, String problem) {
  /** The flaw as {@code file:line: subject: problem}. */
  @Override
  public String toString() {
    return file + ":" + line + ": " + (subject.isEmpty() ? "" : subject + ": ") + problem;
  }
}
