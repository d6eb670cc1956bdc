package ecall.simulator.bench;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** An integrator's own configuration and DBC. */
public final class Van {
  private Van() {}

  /** Saves both in the folder, and returns the configuration's path. */
  public static Path save(Path folder, UnaryOperator<String> edit) throws IOException {
    Files.writeString(folder.resolve("van.dbc"), resource("van.dbc"));
    return Files.writeString(folder.resolve("van.toml"), edit.apply(resource("van.toml")));
  }

  public static Vehicle read(Path folder, UnaryOperator<String> edit) throws IOException {
    return ConfiguredVehicle.read(save(folder, edit), Optional.empty(), warning -> {});
  }

  private static String resource(String name) throws IOException {
    try (InputStream in = Van.class.getResourceAsStream("/van/" + name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }
}
