package ecall.ivs.unit;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;

/**
 * The SHA-256 of the software and of the configuration as they were at the start, which Regulation
 * (EU) 2025/1871 asks for at inspections. Each is the hash of its files' bytes, one after the
 * other.
 */
record Hashes(String software, String configuration) {
  private static final String UNREADABLE = "unreadable";

  static Hashes of(List<Path> configuration) {
    String classPath = System.getProperty("java.class.path", "");
    Path firstJar = Path.of(classPath.split(File.pathSeparator, -1)[0]).toAbsolutePath();
    return new Hashes(ofSoftware(firstJar.resolveSibling(".")), ofFiles(configuration));
  }

  /** The jars and then the built-in profiles, each in the order of their names. */
  static String ofSoftware(Path lib) {
    try {
      List<Path> files = list(lib, ".jar");
      files.addAll(list(lib.resolve("profiles"), ".toml"));
      return ofFiles(files);
    } catch (IOException e) {
      return UNREADABLE;
    }
  }

  private static List<Path> list(Path folder, String ending) throws IOException {
    List<Path> found = new ArrayList<>();
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder)) {
      for (Path file : files) {
        if (file.toString().endsWith(ending)) {
          found.add(file);
        }
      }
    }
    Collections.sort(found);
    return found;
  }

  static String ofFiles(List<Path> files) {
    try {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      byte[] buffer = new byte[8192];
      for (Path file : files) {
        if (!Files.isRegularFile(file)) {
          return UNREADABLE;
        }
        try (InputStream in = Files.newInputStream(file)) {
          for (int count = in.read(buffer); count > 0; count = in.read(buffer)) {
            digest.update(buffer, 0, count);
          }
        }
      }
      return HexFormat.of().formatHex(digest.digest());
    } catch (IOException | NoSuchAlgorithmException e) {
      return UNREADABLE;
    }
  }
}
