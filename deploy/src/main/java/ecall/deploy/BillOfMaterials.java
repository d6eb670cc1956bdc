package ecall.deploy;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;

/**
 * A package's libraries, in CycloneDX 1.5. CycloneDX's own Maven plugin does not run offline, and
 * does not know which package a library goes to.
 */
final class BillOfMaterials {
  private BillOfMaterials() {}

  static String of(String name, String version, List<Component> components) throws IOException {
    var text = new StringWriter();
    try (var json = new JsonWriter(text)) {
      json.setIndent("  ");
      json.beginObject();
      json.name("bomFormat").value("CycloneDX").name("specVersion").value("1.5");
      json.name("version").value(1);
      json.name("metadata").beginObject().name("component").beginObject();
      json.name("type").value("application").name("name").value(name);
      json.name("version").value(version);
      licenses(json, List.of("Apache-2.0"));
      json.endObject().endObject();
      json.name("components").beginArray();
      for (Component component : components) {
        library(json, component);
      }
      json.endArray().endObject();
    }
    return text + "\n";
  }

  private static void library(JsonWriter json, Component component) throws IOException {
    json.beginObject().name("type").value("library");
    json.name("group").value(component.group()).name("name").value(component.name());
    json.name("version").value(component.version()).name("purl").value(component.packageUrl());
    licenses(json, component.licenses());
    json.name("hashes").beginArray().beginObject();
    json.name("alg").value("SHA-256").name("content").value(sha256(component.jar()));
    json.endObject().endArray().endObject();
  }

  private static void licenses(JsonWriter json, List<String> identifiers) throws IOException {
    json.name("licenses").beginArray().beginObject();
    json.name("expression").value(String.join(" AND ", identifiers)).endObject().endArray();
  }

  private static String sha256(Path file) throws IOException {
    try {
      byte[] digest = MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(file));
      return HexFormat.of().formatHex(digest);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java has SHA-256", e);
    }
  }
}
