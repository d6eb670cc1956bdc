package ecall.ivs.cli.setup;

import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Tells whether a folder can be used, without making or changing it. */
final class Folders {
  private Folders() {}

  /** Why this user can neither write in the absolute folder nor make it; null if it can. */
  static @Nullable String obstacle(Path folder) {
    for (Path at = folder; at != null; at = at.getParent()) {
      if (Files.isDirectory(at)) {
        return Files.isWritable(at) ? null : at + " may not be written by this user";
      }
      if (Files.exists(at)) {
        return at + " is not a folder";
      }
    }
    return null;
  }
}
