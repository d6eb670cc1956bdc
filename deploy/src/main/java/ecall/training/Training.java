package ecall.training;

import java.io.IOException;
import java.io.InputStream;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * Runs the unit through a start and a crash, in test mode and with no module, and lists the classes
 * that it loads. So the list follows both the code and the installed Java.
 */
public final class Training {
  private static final String CLASS = ".class";

  private Training() {}

  /** Takes the launcher, and runs in an empty folder, where it writes the file {@code classes}. */
  public static void main(String[] args) throws IOException, InterruptedException {
    List<String> classes = new ArrayList<>(loadedBy(args[0]));
    classes.addAll(neighbours(classes));
    Files.write(Path.of("classes"), classes);
  }

  private static List<String> loadedBy(String launcher) throws IOException, InterruptedException {
    try (var gpsd = new Listener();
        var broker = new Listener()) {
      for (String name : List.of("ivs.toml", "car.dbc", "drive.log")) {
        String text = resource(name).replace("GPSD_PORT", gpsd.port());
        Files.writeString(Path.of(name), text.replace("BROKER_PORT", broker.port()));
      }
      var command = new ProcessBuilder(launcher, "run", "--config", "ivs.toml").inheritIO();
      command.environment().remove("NOTIFY_SOCKET");
      command.environment().put("IVS_JAVA_OPTIONS", "-XX:DumpLoadedClassList=loaded");
      Process unit = command.start();
      try (Socket receiver = gpsd.accept(unit)) {
        receiver.getOutputStream().write(resource("fixes.nmea").getBytes(StandardCharsets.UTF_8));
        try (Socket link = broker.accept(unit)) {
          StubBroker.awaitEvent(link);
        }
        unit.destroy();
        if (!unit.waitFor(Listener.TIMEOUT_MS, TimeUnit.MILLISECONDS)) {
          throw new IOException("the unit did not end");
        }
      } finally {
        unit.destroyForcibly();
      }
    }
    return Files.readAllLines(Path.of("loaded"));
  }

  /** The project's other classes in the packages that were used: real devices need those too. */
  private static List<String> neighbours(List<String> loaded) throws IOException {
    Set<String> packages = new HashSet<>();
    for (String name : loaded) {
      if (name.startsWith("ecall/") && !name.startsWith("ecall/ivs/cli/")) {
        packages.add(packageOf(name));
      }
    }
    try (var jar = new ZipFile(System.getProperty("java.class.path"))) {
      return jar.stream()
          .map(ZipEntry::getName)
          .filter(name -> name.endsWith(CLASS) && packages.contains(packageOf(name)))
          .map(name -> name.substring(0, name.length() - CLASS.length()))
          .toList();
    }
  }

  private static String packageOf(String name) {
    return name.substring(0, name.lastIndexOf('/') + 1);
  }

  private static String resource(String name) throws IOException {
    try (InputStream in = Objects.requireNonNull(Training.class.getResourceAsStream(name))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }
}
