package ecall.ivs.journal;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * A folder of small files. A change is on the medium when its method returns. Another folder can be
 * mounted in its place at any time.
 */
public interface Disk {
  /** Makes the folder if it is missing, and locks it. False if another unit has it. */
  boolean claim() throws IOException;

  /** Throws if the folder is read-only or full. */
  void check() throws IOException;

  /** At most {@code maxBytes} of the file; null if there is none. */
  byte @Nullable [] read(String name, int maxBytes) throws IOException;

  /** Writes in place, which needs no free space. A power cut may leave any part of the bytes. */
  void write(String name, int offset, byte[] bytes) throws IOException;

  /** Replaces {@code to}, wholly or not at all. */
  void rename(String from, String to) throws IOException;

  /** Does nothing if there is no such file. */
  void delete(String name) throws IOException;
}
