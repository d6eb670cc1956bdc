package ecall.ivs.config.table;

import ecall.vehicle.text.Names;
import java.nio.file.Path;

/**
 * A mistake in the configuration, or a warning about something that is valid but doubtful.
 *
 * @param line from 1; 0 where no line is at fault
 */
public record Problem(Path file, int line, boolean warning, String message) {
  /** One line, as a compiler would print it. */
  @Override
  public String toString() {
    return Names.printable(
        file + (line > 0 ? ":" + line : "") + (warning ? ": warning: " : ": ") + message);
  }
}
