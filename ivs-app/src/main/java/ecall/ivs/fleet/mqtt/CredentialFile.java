package ecall.ivs.fleet.mqtt;

import ecall.vehicle.text.TextFile;
import java.io.IOException;
import java.nio.file.Path;

/** Reads the file of a certificate, a key or a password. */
final class CredentialFile {
  // Debian's bundle of all public authorities has a fifth of this.
  private static final int MAX_BYTES = 1 << 20;

  private CredentialFile() {}

  static String read(Path file) throws LinkException {
    try {
      return TextFile.read(file, MAX_BYTES);
    } catch (IOException e) {
      throw LinkException.refused(String.valueOf(e.getMessage()));
    }
  }
}
