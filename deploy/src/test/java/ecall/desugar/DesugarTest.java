package ecall.desugar;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;

class DesugarTest {
  @TempDir private Path root;

  @Test
  void eachKindOfLambdaGivesWhatJavasOwnGivesAndNeedsNoLinking() throws Exception {
    Path compiled = Path.of(Lambdas.class.getResource("Lambdas.class").toURI()).getParent();
    Path copies = Files.createDirectories(root.resolve("ecall/desugar"));
    try (var files = Files.newDirectoryStream(compiled, "Lambdas*.class")) {
      for (Path file : files) {
        Files.copy(file, copies.resolve(file.getFileName()));
      }
    }
    assertThat(linkedAtRunTime(copies)).hasSizeGreaterThan(12);

    Desugar.rewrite(root);

    assertThat(linkedAtRunTime(copies)).isEmpty();
    try (var loader = new URLClassLoader(new URL[] {root.toUri().toURL()}, null)) {
      Object desugared = loader.loadClass(Lambdas.class.getName()).getConstructor().newInstance();
      assertThat(((Supplier<?>) desugared).get()).isEqualTo(new Lambdas().get());
    }
  }

  private static List<String> linkedAtRunTime(Path folder) throws Exception {
    List<String> sites = new ArrayList<>();
    try (var files = Files.newDirectoryStream(folder)) {
      for (Path file : files) {
        var node = new ClassNode();
        new ClassReader(Files.readAllBytes(file)).accept(node, 0);
        for (var method : node.methods) {
          for (var instruction : method.instructions) {
            if (instruction instanceof InvokeDynamicInsnNode site
                && site.bsm.getOwner().endsWith("LambdaMetafactory")) {
              sites.add(site.name);
            }
          }
        }
      }
    }
    return sites;
  }
}
