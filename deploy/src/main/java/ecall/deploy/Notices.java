package ecall.deploy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** What a package's libraries ask to have passed on: copyright lines, notices and licence texts. */
final class Notices {
  private Notices() {}

  static String of(List<Component> components, Path texts) throws IOException {
    var text = new StringBuilder("This package contains these libraries.\n");
    Set<String> licenses = new TreeSet<>();
    for (Component component : components) {
      text.append("\n").append(component.packageUrl());
      text.append("\n  Copyright ").append(component.copyright());
      text.append("\n  License: ").append(String.join(" and ", component.licenses())).append("\n");
      text.append(noticesIn(component.jar()));
      licenses.addAll(component.licenses());
    }
    // It is the project's own licence, whose text is already there.
    licenses.remove("Apache-2.0");
    for (String license : licenses) {
      text.append("\n\nThe text of ").append(license).append(":\n\n");
      text.append(Files.readString(texts.resolve(license + ".txt")));
    }
    return text.toString();
  }

  private static String noticesIn(Path jar) throws IOException {
    var text = new StringBuilder();
    try (var zip = new ZipFile(jar.toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        if (entry.getName().startsWith("META-INF/NOTICE")) {
          byte[] notice = zip.getInputStream(entry).readAllBytes();
          text.append(new String(notice, StandardCharsets.UTF_8).strip().indent(4));
        }
      }
    }
    return text.toString();
  }
}
