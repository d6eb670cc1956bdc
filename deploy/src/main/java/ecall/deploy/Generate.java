package ecall.deploy;

import ecall.ivs.cli.CommandTree;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;
import picocli.AutoComplete;

/** Writes the generated files under {@code share/}. It runs in the deploy module's folder. */
public final class Generate {
  private static final int GZIP_EXTRA_FLAGS = 8;
  private static final byte GZIP_BEST = 2;

  private Generate() {}

  /** Takes the share folder, the version, its date, and the output of {@code dependency:list}. */
  public static void main(String[] args) throws IOException {
    Path share = Path.of(args[0]);
    String version = args[1];
    String date = args[2].substring(0, "2026-12-21".length());
    List<Component> components =
        Component.read(
            Files.readAllLines(Path.of(args[3])),
            Files.readAllLines(Path.of("src/licenses/components.txt")));

    String manual = ManPage.of(CommandTree.create(), version, date);
    write(share.resolve("man/man1/ivs.1.gz"), gzip(manual));
    String completion = AutoComplete.bash("ivs", CommandTree.create());
    // It is sourced, and never run.
    write(share.resolve("bash-completion/completions/ivs"), completion.replaceFirst("#!.*\n", ""));

    for (String name : List.of("ivs", "ivs-simulator")) {
      List<Component> shipped =
          components.stream().filter(c -> c.shippedIn().equals(name)).toList();
      Path doc = share.resolve("doc").resolve(name);
      write(doc.resolve("bom.cdx.json"), BillOfMaterials.of(name, version, shipped));
      write(
          doc.resolve("copyright"),
          Files.readString(Path.of("src/deb/copyright"))
              + Notices.of(shipped, Path.of("src/licenses/texts")));
      String changelog = Files.readString(Path.of("src/deb/changelog"));
      write(
          doc.resolve("changelog.gz"),
          gzip(changelog.replace("@package@", name).replace("@version@", version)));
    }
  }

  private static void write(Path file, String text) throws IOException {
    write(file, text.getBytes(StandardCharsets.UTF_8));
  }

  private static void write(Path file, byte[] bytes) throws IOException {
    Files.createDirectories(file.getParent());
    Files.write(file, bytes);
  }

  // Debian asks for the best compression, and reads it from a header field that Java leaves at 0.
  private static byte[] gzip(String text) throws IOException {
    var bytes = new ByteArrayOutputStream();
    try (var out = new BestGzip(bytes)) {
      out.write(text.getBytes(StandardCharsets.UTF_8));
    }
    byte[] file = bytes.toByteArray();
    file[GZIP_EXTRA_FLAGS] = GZIP_BEST;
    return file;
  }

  private static final class BestGzip extends GZIPOutputStream {
    BestGzip(ByteArrayOutputStream bytes) throws IOException {
      super(bytes);
      def.setLevel(Deflater.BEST_COMPRESSION);
    }
  }
}
