package ecall.desugar;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Replaces each lambda and method reference in the project's classes by a {@link LambdaClass}. */
public final class Desugar {
  private Desugar() {}

  /** Takes a folder of classes, and changes it in place. */
  public static void main(String[] args) throws IOException {
    rewrite(Path.of(args[0]));
  }

  /** Rewrites the project's classes under this root of a class path. */
  static void rewrite(Path root) throws IOException {
    Map<String, ClassNode> classes = new TreeMap<>();
    try (Stream<Path> files = Files.walk(root.resolve("ecall"))) {
      for (Path file : files.filter(each -> each.toString().endsWith(".class")).toList()) {
        var node = new ClassNode();
        new ClassReader(Files.readAllBytes(file)).accept(node, 0);
        classes.put(node.name, node);
      }
    }
    for (ClassNode owner : List.copyOf(classes.values())) {
      replaceLambdas(owner, classes);
    }
    for (ClassNode node : classes.values()) {
      var writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
      node.accept(writer);
      Files.write(root.resolve(node.name + ".class"), writer.toByteArray());
    }
  }

  private static void replaceLambdas(ClassNode owner, Map<String, ClassNode> classes) {
    String hostName = Objects.requireNonNullElse(owner.nestHostClass, owner.name);
    ClassNode host = Objects.requireNonNull(classes.get(hostName), hostName);
    int count = 0;
    for (MethodNode method : owner.methods) {
      for (AbstractInsnNode instruction : method.instructions.toArray()) {
        if (instruction instanceof InvokeDynamicInsnNode site && LambdaClass.canReplace(site)) {
          var lambda = new LambdaClass(owner.name + "$Lambda" + ++count, site);
          ClassNode node = lambda.write(host);
          host.visitNestMember(node.name); // So it may call the private method with the body.
          classes.put(node.name, node);
          method.instructions.set(site, lambda.creation());
        }
      }
    }
  }
}
