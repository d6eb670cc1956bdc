package ecall.ivs.config.table;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Keeps two parts off one serial port, where the first to open it would lock the other out. */
public final class Ports {
  private Ports() {}

  /** Whether the first key names the port of the second, which a call needs more. */
  public static boolean clash(Table table, String key, Table owner, String ownerKey) {
    Path port = table.path(key);
    Path owned = owner.path(ownerKey);
    if (port == null || owned == null || !isSame(port, owned)) {
      return false;
    }
    table.mistake(key, "is the port of " + owner.fullName(ownerKey) + "; each part needs its own");
    return true;
  }

  private static boolean isSame(Path one, Path other) {
    try {
      return one.normalize().equals(other.normalize()) || Files.isSameFile(one, other);
    } catch (IOException e) {
      return false;
    }
  }
}
