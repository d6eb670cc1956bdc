package ecall.msd;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ManualTest {
  @Test
  void theExampleRunsWithThisLibraryAloneAndPrintsWhatItSays(@TempDir Path folder)
      throws Exception {
    String manual = Files.readString(Path.of("../docs/msd.md"));
    int start = manual.indexOf("```java") + "```java".length();
    String example = manual.substring(start, manual.indexOf("```", start)).strip();
    Path source = folder.resolve("Example.java");
    Files.writeString(
        source,
        "import ecall.msd.*; import java.time.*; class Example { public static void main(String[] a) {\n"
            + example
            + "\n}}");
    Path library = Path.of(Msd.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    Path java = Path.of(System.getProperty("java.home"), "bin", "java");

    Process run =
        new ProcessBuilder(
                java.toString(),
                "-p",
                library.toString(),
                "--add-modules",
                "ecall.msd",
                source.toString())
            .redirectErrorStream(true)
            .start();

    String promised = example.substring(example.lastIndexOf("// ") + 3);
    assertThat(new String(run.getInputStream().readAllBytes(), UTF_8).lines()).contains(promised);
    assertThat(run.waitFor()).isZero();
  }
}
