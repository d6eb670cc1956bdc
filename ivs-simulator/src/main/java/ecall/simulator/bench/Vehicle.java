package ecall.simulator.bench;

import ecall.simulator.car.DemoWiring;
import ecall.simulator.car.Wiring;
import ecall.simulator.module.Dialect;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;

/** The vehicle that a bench simulates: its bus, and the unit's settings for it. */
public interface Vehicle {
  Wiring wiring();

  Dialect dialect();

  /** The settings, as they hold for a configuration file in this folder. */
  UnitSettings settings(Path folder) throws IOException;

  /** The simulator's own car, with a module of this dialect. */
  static Vehicle demo(Dialect dialect) {
    return new Demo(new DemoWiring(), dialect);
  }

  /** The car of {@code demo.dbc} and {@code demo.toml}. */
  record Demo(Wiring wiring, Dialect dialect) implements Vehicle {
    @Override
    public UnitSettings settings(Path folder) throws IOException {
      Files.writeString(folder.resolve("demo.dbc"), resource("demo.dbc"));
      return UnitSettings.parse(resource("demo.toml"));
    }

    private static String resource(String name) throws IOException {
      try (InputStream in = Objects.requireNonNull(Vehicle.class.getResourceAsStream(name))) {
        return new String(in.readAllBytes(), StandardCharsets.UTF_8);
      }
    }
  }
}
