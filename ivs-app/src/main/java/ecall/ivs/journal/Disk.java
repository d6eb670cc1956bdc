package ecall.ivs.journal;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** A folder of small files. A change is on the medium when its method returns. */
public interface Disk {
  /** At most {@code maxBytes} of the file; null if there is none. */
  byte @Nullable [] read(String name, int maxBytes) throws IOException;

  /** A power cut in the middle may leave any part of the bytes. */
  void write(String name, byte[] bytes) throws IOException;

  /** Replaces {@code to}, wholly or not at all. */
  void rename(String from, String to) throws IOException;

  /** Does nothing if there is no such file. */
  void delete(String name) throws IOException;
}
