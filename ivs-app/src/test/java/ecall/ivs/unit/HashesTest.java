package ecall.ivs.unit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HashesTest {
  /** The SHA-256 of "abc", from FIPS 180-4's examples. */
  private static final String ABC =
      "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad";

  @Test
  void theSoftwareIsItsJarsAndProfilesInTheOrderOfTheirNames(@TempDir Path lib) throws IOException {
    Files.writeString(lib.resolve("ivs.jar"), "b");
    Files.writeString(Files.createDirectory(lib.resolve("profiles")).resolve("3gpp.toml"), "c");
    Files.writeString(lib.resolve("gson.jar"), "a");
    Files.writeString(lib.resolve("run.options"), "no jar");
    assertThat(Hashes.ofSoftware(lib)).isEqualTo(ABC);
  }

  @Test
  void aFileThatIsMissingIsSaidAndNotSkipped(@TempDir Path folder) {
    assertThat(Hashes.ofFiles(List.of(folder.resolve("gone.dbc")))).isEqualTo("unreadable");
  }
}
